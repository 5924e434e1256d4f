package dev.firn.kotlin

import dev.firn.ImmutableCollection
import dev.firn.ImmutableMap
import dev.firn.ImmutableSortedMap
import dev.firn.Partition
import dev.firn.ReadOnlyCollection
import dev.firn.ReadOnlyList
import dev.firn.ReadOnlyMap
import dev.firn.ReadOnlySet
import io.kotest.assertions.withClue
import io.kotest.matchers.shouldBe
import java.lang.reflect.InvocationHandler
import java.lang.reflect.InvocationTargetException
import java.lang.reflect.Method
import java.lang.reflect.Proxy

/** Compares Firn with the stdlib: value, order and exception type. */
object Oracle {
    /** The Java methods that [java] has called. */
    val called = mutableSetOf<Method>()

    private fun outcome(call: () -> Any?): Any? = runCatching(call).fold(::shape) { thrown ->
        (thrown as? InvocationTargetException ?: RuntimeException(thrown)).cause!!.let {
            if (it is IndexOutOfBoundsException) IndexOutOfBoundsException::class.java else it.javaClass
        }
    }

    private fun immutable(value: Any?): Any? = value.also {
        when (it) {
            is Map<*, *> -> (it as? ImmutableSortedMap<*, *> ?: it as ImmutableMap<*, *>).values.forEach(::immutable)
            is Iterable<*> -> (it as ImmutableCollection<*>).forEach(::immutable)
            is Pair<*, *> -> it.toList().forEach(::immutable)
        }
    }

    /** Each of [firn] must give what [stdlib] gives, in immutable types at every level. */
    fun same(stdlib: () -> Any?, vararg firn: () -> Any?) {
        val expected = outcome(stdlib)
        firn.forEachIndexed { index, call ->
            withClue("call $index") { outcome { immutable(call()) } shouldBe expected }
        }
    }

    /**
     * Returns a call of a method that the header hides. Each Kotlin lambda becomes the interface that it stands for.
     */
    fun Any.java(name: String, vararg arguments: Any?): () -> Any? {
        val types = listOf(ReadOnlyList::class, ReadOnlySet::class, ReadOnlyCollection::class, ReadOnlyMap::class)
        val methods = types.first { it.isInstance(this) }.java.methods
        val method = methods.filter { it.name == name && it.parameterCount == arguments.size && !it.isBridge }
            .run { singleOrNull() ?: single { it.parameterTypes[0].isInterface != (arguments[0] is java.util.Random) } }
        called += method
        val adapted = arguments.mapIndexed { index, argument ->
            if (argument is Function<*>) implement(method.parameterTypes[index], argument) else argument
        }
        return {
            method.invoke(this, *adapted.toTypedArray()).let {
                if (it is Partition<*>) it.matching to it.rest else it
            }
        }
    }

    @Suppress("UNCHECKED_CAST")
    private fun implement(type: Class<*>, lambda: Function<*>): Any =
        Proxy.newProxyInstance(javaClass.classLoader, arrayOf(type)) { proxy, method, arguments ->
            when {
                method.isDefault -> InvocationHandler.invokeDefault(proxy, method, *arguments.orEmpty())
                arguments.size == 1 -> (lambda as (Any?) -> Any?)(arguments[0])
                else -> (lambda as (Any?, Any?) -> Any?)(arguments[0], arguments[1])
            }
        }
}
