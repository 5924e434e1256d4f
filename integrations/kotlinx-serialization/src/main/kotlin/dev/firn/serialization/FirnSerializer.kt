package dev.firn.serialization

import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

/** Writes a [T] as the standard library's [P] is written, and reads it back as an immutable value. */
public sealed class FirnSerializer<P : Any, T>(name: String, private val standard: KSerializer<P>) : KSerializer<T> {
    @OptIn(ExperimentalSerializationApi::class)
    final override val descriptor: SerialDescriptor = SerialDescriptor("dev.firn.$name", standard.descriptor)

    internal abstract fun freeze(read: P): T

    /** Returns what to write for [value]. */
    internal abstract fun plain(value: T): P

    // Through the format, and not straight to the standard serializer, since some formats look at which one it is.
    final override fun serialize(encoder: Encoder, value: T): Unit =
        encoder.encodeSerializableValue(standard, plain(value))

    final override fun deserialize(decoder: Decoder): T = freeze(decoder.decodeSerializableValue(standard))
}
