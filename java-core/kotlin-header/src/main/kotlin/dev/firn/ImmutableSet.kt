package dev.firn

import com.google.errorprone.annotations.CanIgnoreReturnValue
import java.util.function.Predicate
import java.util.stream.Collector
import java.util.stream.Stream

public sealed interface ImmutableSet<out E> :
    ReadOnlySet<E>,
    ImmutableCollection<E> {
    public fun adding(element: @UnsafeVariance E): ImmutableSet<E>
    public fun addingAll(elements: Iterable<@UnsafeVariance E>): ImmutableSet<E>
    public fun removing(element: @UnsafeVariance E?): ImmutableSet<E>
    public fun removingAll(elements: Iterable<@UnsafeVariance E?>): ImmutableSet<E>
    public fun removingIf(predicate: Predicate<in E>): ImmutableSet<E>
    public fun retainingAll(elements: Iterable<@UnsafeVariance E?>): ImmutableSet<E>
    public fun toBuilder(): Builder<@UnsafeVariance E>

    public fun diff(newer: ImmutableSet<@UnsafeVariance E>): Diff<E>

    public sealed interface Diff<out E> {
        public fun added(): ImmutableSet<E>

        public fun removed(): ImmutableSet<E>

        public fun isEmpty(): Boolean
    }

    public sealed interface Builder<E> : MutableSet<E> {
        @CanIgnoreReturnValue
        public fun append(element: E): Builder<E>

        @CanIgnoreReturnValue
        public fun appendAll(elements: Iterable<E>): Builder<E>
        public fun build(): ImmutableSet<E>
    }

    public companion object {
        public fun <E> of(): ImmutableSet<E> = inJava()
        public fun <E> of(vararg elements: E): ImmutableSet<E> = inJava()
        public fun <E> copyOf(elements: Iterable<E>): ImmutableSet<E> = inJava()
        public fun <E> copyOf(elements: Array<out E>): ImmutableSet<E> = inJava()
        public fun <E> copyOf(elements: Iterator<E>): ImmutableSet<E> = inJava()
        public fun <E> copyOf(elements: Stream<out E>): ImmutableSet<E> = inJava()
        public fun <E> builder(): Builder<E> = inJava()
        public fun <E> builder(expectedSize: Int): Builder<E> = inJava()
        public fun <E> collector(): Collector<E, *, ImmutableSet<E>> = inJava()
    }
}
