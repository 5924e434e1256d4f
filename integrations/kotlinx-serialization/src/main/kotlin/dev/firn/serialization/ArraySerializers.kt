package dev.firn.serialization

import dev.firn.ImmutableDoubleArray
import dev.firn.ImmutableIntArray
import dev.firn.ImmutableLongArray
import kotlinx.serialization.builtins.DoubleArraySerializer
import kotlinx.serialization.builtins.IntArraySerializer
import kotlinx.serialization.builtins.LongArraySerializer

/** Serializes [ImmutableIntArray] as an `IntArray`. */
public object ImmutableIntArraySerializer :
    FirnSerializer<IntArray, ImmutableIntArray>("ImmutableIntArray", IntArraySerializer()) {
    override fun freeze(read: IntArray): ImmutableIntArray = ImmutableIntArray.copyOf(read)

    override fun plain(value: ImmutableIntArray): IntArray = value.toArray()
}

/** Serializes [ImmutableLongArray] as a `LongArray`. */
public object ImmutableLongArraySerializer :
    FirnSerializer<LongArray, ImmutableLongArray>("ImmutableLongArray", LongArraySerializer()) {
    override fun freeze(read: LongArray): ImmutableLongArray = ImmutableLongArray.copyOf(read)

    override fun plain(value: ImmutableLongArray): LongArray = value.toArray()
}

/** Serializes [ImmutableDoubleArray] as a `DoubleArray`. */
public object ImmutableDoubleArraySerializer :
    FirnSerializer<DoubleArray, ImmutableDoubleArray>("ImmutableDoubleArray", DoubleArraySerializer()) {
    override fun freeze(read: DoubleArray): ImmutableDoubleArray = ImmutableDoubleArray.copyOf(read)

    override fun plain(value: ImmutableDoubleArray): DoubleArray = value.toArray()
}
