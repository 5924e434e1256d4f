@file:OptIn(ExperimentalContracts::class)

package dev.firn.kotlin

import dev.firn.ImmutableDoubleArray
import dev.firn.ImmutableIntArray
import dev.firn.ImmutableLongArray
import kotlin.contracts.ExperimentalContracts
import kotlin.contracts.InvocationKind
import kotlin.contracts.contract

/** Returns an array of [elements]. */
public fun immutableIntArrayOf(vararg elements: Int): ImmutableIntArray = ImmutableIntArray.copyOf(elements)

/** Returns a copy that nobody can change. */
public fun IntArray.toImmutableIntArray(): ImmutableIntArray = ImmutableIntArray.copyOf(this)

/** Returns an array of these elements. */
public fun Iterable<Int>.toImmutableIntArray(): ImmutableIntArray = ImmutableIntArray.copyOf(this)

/** Returns the array that [block] builds. */
public inline fun buildImmutableIntArray(block: (@FirnDsl ImmutableIntArray.Builder).() -> Unit): ImmutableIntArray {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableIntArray.builder().apply(block).build()
}

/** The valid indexes. */
public inline val ImmutableIntArray.indices: IntRange get() = 0..<size

/** Lets a `for` loop read the elements with no boxing. */
public operator fun ImmutableIntArray.iterator(): IntIterator = object : IntIterator() {
    private var index = 0

    override fun hasNext(): Boolean = index < size

    override fun nextInt(): Int = if (hasNext()) get(index++) else throw NoSuchElementException()
}

/** Returns an array of [elements]. */
public fun immutableLongArrayOf(vararg elements: Long): ImmutableLongArray = ImmutableLongArray.copyOf(elements)

/** Returns a copy that nobody can change. */
public fun LongArray.toImmutableLongArray(): ImmutableLongArray = ImmutableLongArray.copyOf(this)

/** Returns an array of these elements. */
public fun Iterable<Long>.toImmutableLongArray(): ImmutableLongArray = ImmutableLongArray.copyOf(this)

/** Returns the array that [block] builds. */
public inline fun buildImmutableLongArray(block: (@FirnDsl ImmutableLongArray.Builder).() -> Unit): ImmutableLongArray {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableLongArray.builder().apply(block).build()
}

/** The valid indexes. */
public inline val ImmutableLongArray.indices: IntRange get() = 0..<size

/** Lets a `for` loop read the elements with no boxing. */
public operator fun ImmutableLongArray.iterator(): LongIterator = object : LongIterator() {
    private var index = 0

    override fun hasNext(): Boolean = index < size

    override fun nextLong(): Long = if (hasNext()) get(index++) else throw NoSuchElementException()
}

/** Returns an array of [elements]. */
public fun immutableDoubleArrayOf(vararg elements: Double): ImmutableDoubleArray = ImmutableDoubleArray.copyOf(elements)

/** Returns a copy that nobody can change. */
public fun DoubleArray.toImmutableDoubleArray(): ImmutableDoubleArray = ImmutableDoubleArray.copyOf(this)

/** Returns an array of these elements. */
public fun Iterable<Double>.toImmutableDoubleArray(): ImmutableDoubleArray = ImmutableDoubleArray.copyOf(this)

/** Returns the array that [block] builds. */
public inline fun buildImmutableDoubleArray(
    block: (@FirnDsl ImmutableDoubleArray.Builder).() -> Unit,
): ImmutableDoubleArray {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableDoubleArray.builder().apply(block).build()
}

/** The valid indexes. */
public inline val ImmutableDoubleArray.indices: IntRange get() = 0..<size

/** Lets a `for` loop read the elements with no boxing. */
public operator fun ImmutableDoubleArray.iterator(): DoubleIterator = object : DoubleIterator() {
    private var index = 0

    override fun hasNext(): Boolean = index < size

    override fun nextDouble(): Double = if (hasNext()) get(index++) else throw NoSuchElementException()
}
