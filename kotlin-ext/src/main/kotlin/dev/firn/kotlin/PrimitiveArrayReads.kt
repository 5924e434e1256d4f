package dev.firn.kotlin

import dev.firn.ImmutableDoubleArray
import dev.firn.ImmutableIntArray
import dev.firn.ImmutableList
import dev.firn.ImmutableLongArray

/** Returns this array, or an empty one if it is null. */
public fun ImmutableIntArray?.orEmpty(): ImmutableIntArray = this ?: ImmutableIntArray.of()

/** The last valid index, or -1 if this is empty. */
public inline val ImmutableIntArray.lastIndex: Int get() = size - 1

/** Returns the first element, or throws [NoSuchElementException] if there is none. */
public fun ImmutableIntArray.first(): Int = if (isEmpty()) throw noElement() else get(0)

/** Returns the last element, or throws [NoSuchElementException] if there is none. */
public fun ImmutableIntArray.last(): Int = if (isEmpty()) throw noElement() else get(lastIndex)

/** Returns the sum of the elements, added from first to last. */
public fun ImmutableIntArray.sum(): Int {
    var sum = 0
    forEach { sum += it }
    return sum
}

/** Passes each element to [action], in order. */
public inline fun ImmutableIntArray.forEach(action: (Int) -> Unit) {
    for (index in 0..<size) action(get(index))
}

/** Returns what [transform] makes of each element. */
public inline fun <R> ImmutableIntArray.map(transform: (Int) -> R): ImmutableList<R> {
    val results = ImmutableList.builder<R>(size)
    forEach { results.add(transform(it)) }
    return results.build()
}

/** Returns this array, or an empty one if it is null. */
public fun ImmutableLongArray?.orEmpty(): ImmutableLongArray = this ?: ImmutableLongArray.of()

/** The last valid index, or -1 if this is empty. */
public inline val ImmutableLongArray.lastIndex: Int get() = size - 1

/** Returns the first element, or throws [NoSuchElementException] if there is none. */
public fun ImmutableLongArray.first(): Long = if (isEmpty()) throw noElement() else get(0)

/** Returns the last element, or throws [NoSuchElementException] if there is none. */
public fun ImmutableLongArray.last(): Long = if (isEmpty()) throw noElement() else get(lastIndex)

/** Returns the sum of the elements, added from first to last. */
public fun ImmutableLongArray.sum(): Long {
    var sum = 0L
    forEach { sum += it }
    return sum
}

/** Passes each element to [action], in order. */
public inline fun ImmutableLongArray.forEach(action: (Long) -> Unit) {
    for (index in 0..<size) action(get(index))
}

/** Returns what [transform] makes of each element. */
public inline fun <R> ImmutableLongArray.map(transform: (Long) -> R): ImmutableList<R> {
    val results = ImmutableList.builder<R>(size)
    forEach { results.add(transform(it)) }
    return results.build()
}

/** Returns this array, or an empty one if it is null. */
public fun ImmutableDoubleArray?.orEmpty(): ImmutableDoubleArray = this ?: ImmutableDoubleArray.of()

/** The last valid index, or -1 if this is empty. */
public inline val ImmutableDoubleArray.lastIndex: Int get() = size - 1

/** Returns the first element, or throws [NoSuchElementException] if there is none. */
public fun ImmutableDoubleArray.first(): Double = if (isEmpty()) throw noElement() else get(0)

/** Returns the last element, or throws [NoSuchElementException] if there is none. */
public fun ImmutableDoubleArray.last(): Double = if (isEmpty()) throw noElement() else get(lastIndex)

/** Returns the sum of the elements, added from first to last. */
public fun ImmutableDoubleArray.sum(): Double {
    var sum = 0.0
    forEach { sum += it }
    return sum
}

/** Passes each element to [action], in order. */
public inline fun ImmutableDoubleArray.forEach(action: (Double) -> Unit) {
    for (index in 0..<size) action(get(index))
}

/** Returns what [transform] makes of each element. */
public inline fun <R> ImmutableDoubleArray.map(transform: (Double) -> R): ImmutableList<R> {
    val results = ImmutableList.builder<R>(size)
    forEach { results.add(transform(it)) }
    return results.build()
}

private fun noElement(): NoSuchElementException = NoSuchElementException("The array is empty")
