package dev.firn.interop.walk

import dev.firn.ImmutableBiMap
import dev.firn.ImmutableDoubleArray
import dev.firn.ImmutableIntArray
import dev.firn.ImmutableList
import dev.firn.ImmutableListMultimap
import dev.firn.ImmutableLongArray
import dev.firn.ImmutableLongMap
import dev.firn.ImmutableMap
import dev.firn.ImmutableSet
import dev.firn.ImmutableSetMultimap
import dev.firn.ImmutableSortedMap
import dev.firn.ImmutableSortedSet
import dev.firn.kotlin.asReadOnly
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.lang.reflect.InvocationTargetException
import java.lang.reflect.Modifier
import java.lang.reflect.Proxy
import java.lang.reflect.TypeVariable

class EveryWayOutTest :
    FunSpec({
        test("nothing that any root leads to is writable, and the walk calls the whole API") {
            val walks = listOf(0, 1, 3).flatMap(::roots).map(::Walk)
            walks.flatMap { it.faults }.take(5) shouldBe emptyList()
            val called = walks.flatMapTo(HashSet()) { it.called }
            val api =
                firnApi
                    .filter { it.simpleName != "Builder" && !it.simpleName.startsWith("Checked") }
                    .flatMap(::publicMethods)
                    .filterNot { Modifier.isStatic(it.modifiers) }
            api - called shouldBe emptyList()
            val internal = firnPublic.filter { isValue(it) && it !in firnApi && "Proxy" !in it.simpleName }
            internal.flatMap(::publicMethods).filterNot { Modifier.isStatic(it.modifiers) } - called shouldBe
                emptyList()
            // The JDK's own sequenced methods, which exist from Java 21 on.
            called.any { it.declaringClass.name == "java.util.SequencedCollection" } shouldBe
                (Runtime.version().feature() >= 21)
        }

        /** A map that passes for Firn's, but answers the call named [leak] from its source. */
        fun leaky(vararg leak: String): Root {
            fun wrap(view: Any, source: Any, route: List<String>): Any {
                val types =
                    publicTypes(view.javaClass).filter { it.isInterface && it.name.startsWith("java.") } +
                        kotlin.jvm.internal.markers.KMappedMarker::class.java
                val loader = Root::class.java.classLoader
                return Proxy.newProxyInstance(loader, types.toTypedArray()) { _, method, arguments ->
                    fun on(target: Any) = try {
                        method.invoke(target, *arguments.orEmpty())
                    } catch (e: InvocationTargetException) {
                        throw e.targetException
                    }
                    when {
                        method.name != route.firstOrNull() -> on(view)
                        route.size == 1 -> on(source)
                        else -> wrap(on(view), on(source), route.drop(1))
                    }
                }
            }
            val source = hashMapOf("a" to "a", "b" to "b")
            return Root("leaky", wrap(source.asReadOnly(), source, leak.toList()), "a", source)
        }

        test("the walk catches each kind of leak") {
            Walk(leaky()).faults shouldBe emptyList()
            val routes = listOf(
                "keySet",
                "clear",
                "values iterator",
                "entrySet forEach",
                "entrySet toArray",
                "entrySet stream",
                "entrySet iterator next",
                "entrySet spliterator tryAdvance",
            )
            for (route in routes) {
                val steps = route.split(" ")
                withClue(route) {
                    "${Walk(leaky(*steps.toTypedArray())).faults}" shouldContain steps.first()
                }
            }
        }

        test("every null argument is named") {
            val receivers =
                roots(3).map { it.value } +
                    listOf(
                        ImmutableList.builder<Any>(),
                        ImmutableSet.builder<Any>(),
                        ImmutableMap.builder<Any, Any>(),
                        ImmutableSortedSet.builder<String>(),
                        ImmutableSortedMap.builder<String, Any>(),
                        ImmutableBiMap.builder<Any, Any>(),
                        ImmutableDoubleArray.builder(),
                        ImmutableIntArray.builder(),
                        ImmutableListMultimap.builder<Any, Any>(),
                        ImmutableLongArray.builder(),
                        ImmutableLongMap.builder<Any>(),
                        ImmutableSetMultimap.builder<Any, Any>(),
                    )
            val namesIt = Regex("""java.lang.NullPointerException: \w+ must not be null""")
            val unnamed =
                firnApi
                    .flatMap(::publicMethods)
                    .filterNot { it.isAnnotationPresent(java.lang.Deprecated::class.java) }
                    .flatMap { method ->
                        val targets =
                            if (Modifier.isStatic(method.modifiers)) {
                                listOf(null)
                            } else {
                                receivers.filter(method.declaringClass::isInstance)
                            }
                        method.parameterTypes.indices
                            .filterNot { index ->
                                method.parameterTypes[index].isPrimitive ||
                                    method.genericParameterTypes[index].let {
                                        it is TypeVariable<*> && it.name != "C"
                                    } ||
                                    method.annotatedParameterTypes[index].annotations.isNotEmpty() ||
                                    method.parameterTypes[index] == Array<Void>::class.java ||
                                    method.name == "equals"
                            }
                            .flatMap { index ->
                                targets.mapNotNull { target ->
                                    val arguments = Arguments("a").of(method, 1).also { it[index] = null }
                                    val thrown = runCatching {
                                        method.invoke(target, *arguments)
                                    }.exceptionOrNull()?.cause
                                    "$method #$index: $thrown".takeUnless { namesIt matches "$thrown" }
                                }
                            }
                    }
            unnamed.distinct() shouldBe emptyList()
        }
    })
