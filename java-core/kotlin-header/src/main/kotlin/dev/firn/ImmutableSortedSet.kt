package dev.firn

import com.google.errorprone.annotations.CanIgnoreReturnValue
import java.util.function.Predicate
import java.util.stream.Collector
import java.util.stream.Stream

public sealed interface ImmutableSortedSet<E> :
    ReadOnlySet<E>,
    ImmutableCollection<E> {
    public fun adding(element: E): ImmutableSortedSet<E>

    public fun addingAll(elements: Iterable<E>): ImmutableSortedSet<E>

    public fun removing(element: E?): ImmutableSortedSet<E>

    public fun removingAll(elements: Iterable<E?>): ImmutableSortedSet<E>

    public fun removingIf(predicate: Predicate<in E>): ImmutableSortedSet<E>

    public fun retainingAll(elements: Iterable<E?>): ImmutableSortedSet<E>

    public fun toBuilder(): Builder<E>

    public fun diff(newer: ImmutableSortedSet<E>): Diff<E>

    public fun elementAt(index: Int): E

    public fun indexOf(element: E?): Int

    public fun comparator(): Comparator<in E>?

    public fun first(): E

    public fun last(): E

    public fun lower(element: E): E?

    public fun floor(element: E): E?

    public fun ceiling(element: E): E?

    public fun higher(element: E): E?

    public fun descendingSet(): ImmutableSortedSet<E>

    public fun descendingIterator(): Iterator<E>

    public fun headSet(toElement: E): ImmutableSortedSet<E>

    public fun headSet(toElement: E, inclusive: Boolean): ImmutableSortedSet<E>

    public fun tailSet(fromElement: E): ImmutableSortedSet<E>

    public fun tailSet(fromElement: E, inclusive: Boolean): ImmutableSortedSet<E>

    public fun subSet(fromElement: E, toElement: E): ImmutableSortedSet<E>

    public fun subSet(fromElement: E, fromInclusive: Boolean, toElement: E, toInclusive: Boolean): ImmutableSortedSet<E>

    public sealed interface Diff<E> {
        public fun added(): ImmutableSortedSet<E>

        public fun removed(): ImmutableSortedSet<E>

        public fun isEmpty(): Boolean
    }

    public sealed interface Builder<E> : MutableSet<E> {
        @CanIgnoreReturnValue public fun append(element: E): Builder<E>

        @CanIgnoreReturnValue public fun appendAll(elements: Iterable<E>): Builder<E>

        public fun build(): ImmutableSortedSet<E>
    }

    public companion object {
        public fun <E : Comparable<E>> of(): ImmutableSortedSet<E> = inJava()

        public fun <E> of(comparator: Comparator<in E>?): ImmutableSortedSet<E> = inJava()

        public fun <E : Comparable<E>> of(vararg elements: E): ImmutableSortedSet<E> = inJava()

        public fun <E> of(comparator: Comparator<in E>?, vararg elements: E): ImmutableSortedSet<E> = inJava()

        public fun <E> copyOf(elements: Iterable<E>): ImmutableSortedSet<E> = inJava()

        public fun <E> copyOf(comparator: Comparator<in E>?, elements: Iterable<E>): ImmutableSortedSet<E> = inJava()

        public fun <E : Comparable<E>> copyOf(elements: Array<out E>): ImmutableSortedSet<E> = inJava()

        public fun <E> copyOf(comparator: Comparator<in E>?, elements: Array<out E>): ImmutableSortedSet<E> = inJava()

        public fun <E : Comparable<E>> copyOf(elements: Iterator<E>): ImmutableSortedSet<E> = inJava()

        public fun <E> copyOf(comparator: Comparator<in E>?, elements: Iterator<E>): ImmutableSortedSet<E> = inJava()

        public fun <E : Comparable<E>> copyOf(elements: Stream<out E>): ImmutableSortedSet<E> = inJava()

        public fun <E> copyOf(comparator: Comparator<in E>?, elements: Stream<out E>): ImmutableSortedSet<E> = inJava()

        public fun <E : Comparable<E>> builder(): Builder<E> = inJava()

        public fun <E> builder(comparator: Comparator<in E>?): Builder<E> = inJava()

        public fun <E : Comparable<E>> builder(expectedSize: Int): Builder<E> = inJava()

        public fun <E> builder(comparator: Comparator<in E>?, expectedSize: Int): Builder<E> = inJava()

        public fun <E : Comparable<E>> collector(): Collector<E, *, ImmutableSortedSet<E>> = inJava()

        public fun <E> collector(comparator: Comparator<in E>?): Collector<E, *, ImmutableSortedSet<E>> = inJava()
    }
}
