package dev.firn.sourcecheck

import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.descriptors.elementDescriptors
import java.lang.reflect.Modifier
import java.lang.reflect.Proxy
import java.util.Spliterator
import java.util.stream.BaseStream
import java.util.stream.Collector

/** Returns all that a program can rely on in [value]: its public Firn type and its contents, in order. */
@OptIn(ExperimentalSerializationApi::class)
internal fun describe(value: Any?): String = value?.let { family(it.javaClass) }.orEmpty() + when (value) {
    null, is Boolean, is Int, is Char, is Unit, is IntRange, is Class<*> -> "$value"
    is Number -> "$value${value.javaClass.simpleName.first()}"
    is CharSequence -> "\"$value\""
    is Map<*, *> -> value.entries.joinToString(", ", "{", "}", transform = ::describe)
    is Map.Entry<*, *> -> "${describe(value.key)}=${describe(value.value)}"
    is Pair<*, *> -> "(${describe(value.first)}, ${describe(value.second)})"
    is Iterable<*> -> describe(value.iterator())
    is Sequence<*> -> describe(value.iterator())
    is BaseStream<*, *> -> describe(value.iterator())
    is Spliterator<*> -> describe(java.util.Spliterators.iterator(value))
    is Iterator<*> -> value.asSequence().joinToString(", ", "[", "]", transform = ::describe)
    is Collector<*, *, *> -> "a collector of ${collected(value)}"
    is KSerializer<*> -> describe(value.descriptor)
    is SerialDescriptor -> " of the ${value.kind} ${value.serialName}${value.elementDescriptors.map { it.serialName }}"
    else -> describeByClass(value, value.javaClass)
}

private fun describeByClass(value: Any, type: Class<*>): String = when {
    type.isArray -> describe(List(java.lang.reflect.Array.getLength(value)) { java.lang.reflect.Array.get(value, it) })

    Proxy.isProxyClass(type) || family(type).isEmpty() -> "an object"

    type.methods.any {
        it.name == "build"
    } -> " of ${describe(publicTypes(type).first().getMethod("build").invoke(value))}"

    type.getMethod("toString").declaringClass.name.startsWith("dev.firn.") -> " $value"

    else -> ""
}

/** A collector does not say what it takes, so each type of number is tried. */
private fun collected(collector: Collector<*, *, *>): String =
    listOf(listOf(2L, 1L), listOf(2, 1), listOf(2.0, 1.0)).map {
        @Suppress("UNCHECKED_CAST") // A wrong guess throws, and that is recorded.
        runCatching {
            describe(it.stream().collect(collector as Collector<Any, Any, Any>))
        }.getOrElse { e -> e.javaClass.simpleName }
    }.toString()

/** Names the narrowest of the public types, so that neither a new form nor a new parent makes a difference. */
private fun family(type: Class<*>): String {
    val types = publicTypes(type)
    return types.filter { one -> types.none { it != one && one.isAssignableFrom(it) } }
        .map { it.type.simpleName }.sorted().joinToString("&")
}

private fun publicTypes(type: Class<*>): Set<Class<*>> {
    val isPublic = type.name.startsWith("dev.firn.") && ".internal." !in type.name &&
        Modifier.isPublic(type.modifiers) && !type.isSynthetic && !type.isAnonymousClass
    return if (isPublic) {
        setOf(
            type,
        )
    } else {
        (type.interfaces.toList() + listOfNotNull(type.superclass)).flatMap(::publicTypes).toSet()
    }
}
