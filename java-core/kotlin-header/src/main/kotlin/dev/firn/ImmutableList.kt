package dev.firn

import com.google.errorprone.annotations.CanIgnoreReturnValue
import java.util.function.IntFunction
import java.util.function.Predicate
import java.util.stream.Collector
import java.util.stream.Stream

public sealed interface ImmutableList<out E> :
    ReadOnlyList<E>,
    ImmutableCollection<E>,
    RandomAccess {
    public fun adding(element: @UnsafeVariance E): ImmutableList<E>
    public fun addingFirst(element: @UnsafeVariance E): ImmutableList<E>
    public fun addingAll(elements: Iterable<@UnsafeVariance E>): ImmutableList<E>
    public fun addingAt(index: Int, element: @UnsafeVariance E): ImmutableList<E>
    public fun addingAllAt(index: Int, elements: Iterable<@UnsafeVariance E>): ImmutableList<E>
    public fun replacingAt(index: Int, element: @UnsafeVariance E): ImmutableList<E>
    public fun removing(element: @UnsafeVariance E?): ImmutableList<E>
    public fun removingAt(index: Int): ImmutableList<E>
    public fun removingAll(elements: Iterable<@UnsafeVariance E?>): ImmutableList<E>
    public fun removingIf(predicate: Predicate<in E>): ImmutableList<E>
    public fun retainingAll(elements: Iterable<@UnsafeVariance E?>): ImmutableList<E>
    override fun subList(fromIndex: Int, toIndex: Int): ImmutableList<E>
    public fun reversed(): ImmutableList<E>
    public fun toBuilder(): Builder<@UnsafeVariance E>

    public sealed interface Builder<E> :
        MutableList<E>,
        RandomAccess {
        @CanIgnoreReturnValue
        public fun append(element: E): Builder<E>

        @CanIgnoreReturnValue
        public fun appendAll(elements: Iterable<E>): Builder<E>
        public fun build(): ImmutableList<E>
    }

    public companion object {
        public fun <E> of(): ImmutableList<E> = inJava()
        public fun <E> of(vararg elements: E): ImmutableList<E> = inJava()
        public fun <E> copyOf(elements: Iterable<E>): ImmutableList<E> = inJava()
        public fun <E> copyOf(elements: Array<out E>): ImmutableList<E> = inJava()
        public fun <E> copyOf(elements: Iterator<E>): ImmutableList<E> = inJava()
        public fun <E> copyOf(elements: Stream<out E>): ImmutableList<E> = inJava()
        public fun <E> fill(size: Int, elementAt: IntFunction<out E>): ImmutableList<E> = inJava()
        public fun <E> builder(): Builder<E> = inJava()
        public fun <E> builder(expectedSize: Int): Builder<E> = inJava()
        public fun <E> collector(): Collector<E, *, ImmutableList<E>> = inJava()
    }
}
