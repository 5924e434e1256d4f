package dev.firn

import com.google.errorprone.annotations.CanIgnoreReturnValue
import java.util.stream.Collector
import java.util.stream.DoubleStream
import java.util.stream.IntStream
import java.util.stream.LongStream

public sealed interface ImmutableIntArray {
    public val size: Int

    public fun isEmpty(): Boolean
    public fun isNotEmpty(): Boolean
    public operator fun contains(element: Int): Boolean
    public fun indexOf(element: Int): Int
    public operator fun get(index: Int): Int
    public fun slice(from: Int, to: Int): ImmutableIntArray
    public fun stream(): IntStream
    public fun toArray(): IntArray
    public fun asList(): ImmutableList<Int>

    public sealed interface Builder {
        @CanIgnoreReturnValue
        public fun append(element: Int): Builder

        @CanIgnoreReturnValue
        public fun appendAll(elements: IntArray): Builder
        public fun build(): ImmutableIntArray
    }

    public companion object {
        public fun of(vararg elements: Int): ImmutableIntArray = inJava()
        public fun copyOf(elements: IntArray): ImmutableIntArray = inJava()
        public fun copyOf(elements: Iterable<Int>): ImmutableIntArray = inJava()
        public fun copyOf(elements: IntStream): ImmutableIntArray = inJava()
        public fun builder(): Builder = inJava()
        public fun builder(expectedSize: Int): Builder = inJava()
        public fun collector(): Collector<Int, *, ImmutableIntArray> = inJava()
    }
}

public sealed interface ImmutableLongArray {
    public val size: Int

    public fun isEmpty(): Boolean
    public fun isNotEmpty(): Boolean
    public operator fun contains(element: Long): Boolean
    public fun indexOf(element: Long): Int
    public operator fun get(index: Int): Long
    public fun slice(from: Int, to: Int): ImmutableLongArray
    public fun stream(): LongStream
    public fun toArray(): LongArray
    public fun asList(): ImmutableList<Long>

    public sealed interface Builder {
        @CanIgnoreReturnValue
        public fun append(element: Long): Builder

        @CanIgnoreReturnValue
        public fun appendAll(elements: LongArray): Builder
        public fun build(): ImmutableLongArray
    }

    public companion object {
        public fun of(vararg elements: Long): ImmutableLongArray = inJava()
        public fun copyOf(elements: LongArray): ImmutableLongArray = inJava()
        public fun copyOf(elements: Iterable<Long>): ImmutableLongArray = inJava()
        public fun copyOf(elements: LongStream): ImmutableLongArray = inJava()
        public fun builder(): Builder = inJava()
        public fun builder(expectedSize: Int): Builder = inJava()
        public fun collector(): Collector<Long, *, ImmutableLongArray> = inJava()
    }
}

public sealed interface ImmutableDoubleArray {
    public val size: Int

    public fun isEmpty(): Boolean
    public fun isNotEmpty(): Boolean
    public operator fun contains(element: Double): Boolean
    public fun indexOf(element: Double): Int
    public operator fun get(index: Int): Double
    public fun slice(from: Int, to: Int): ImmutableDoubleArray
    public fun stream(): DoubleStream
    public fun toArray(): DoubleArray
    public fun asList(): ImmutableList<Double>

    public sealed interface Builder {
        @CanIgnoreReturnValue
        public fun append(element: Double): Builder

        @CanIgnoreReturnValue
        public fun appendAll(elements: DoubleArray): Builder
        public fun build(): ImmutableDoubleArray
    }

    public companion object {
        public fun of(vararg elements: Double): ImmutableDoubleArray = inJava()
        public fun copyOf(elements: DoubleArray): ImmutableDoubleArray = inJava()
        public fun copyOf(elements: Iterable<Double>): ImmutableDoubleArray = inJava()
        public fun copyOf(elements: DoubleStream): ImmutableDoubleArray = inJava()
        public fun builder(): Builder = inJava()
        public fun builder(expectedSize: Int): Builder = inJava()
        public fun collector(): Collector<Double, *, ImmutableDoubleArray> = inJava()
    }
}
