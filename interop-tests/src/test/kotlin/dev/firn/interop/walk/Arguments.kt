package dev.firn.interop.walk

import dev.firn.interop.firnCore
import dev.firn.kotlin.immutableBiMapOf
import dev.firn.kotlin.immutableDoubleArrayOf
import dev.firn.kotlin.immutableIntArrayOf
import dev.firn.kotlin.immutableListMultimapOf
import dev.firn.kotlin.immutableLongArrayOf
import dev.firn.kotlin.immutableLongMapOf
import dev.firn.kotlin.immutableMapOf
import dev.firn.kotlin.immutableSetMultimapOf
import dev.firn.kotlin.immutableSetOf
import dev.firn.kotlin.immutableSortedMapOf
import dev.firn.kotlin.immutableSortedSetOf
import java.lang.reflect.InvocationHandler
import java.lang.reflect.Method
import java.lang.reflect.Modifier
import java.lang.reflect.ParameterizedType
import java.lang.reflect.Proxy
import java.lang.reflect.Type
import java.nio.file.FileSystems
import java.nio.file.Files
import java.nio.file.Path
import java.util.Random
import java.util.TreeMap
import java.util.TreeSet
import java.util.stream.Collector
import java.util.stream.Collectors
import java.util.stream.DoubleStream
import java.util.stream.IntStream
import java.util.stream.LongStream
import java.util.stream.Stream

/** Makes up arguments for any method. Its callbacks record what they are [passed]. */
class Arguments(private val element: Any?) {
    val passed = mutableListOf<Any?>()

    /** [first] is the first number; any later one is 1. */
    fun of(method: Method, first: Int): Array<Any?> = Array(method.parameterCount) { index ->
        val type = method.parameterTypes[index]
        when {
            type == Int::class.java -> if (Int::class.java in method.parameterTypes.take(index)) 1 else first
            type == Long::class.java || type == Number::class.java -> 1L
            type == Double::class.java -> 1.0
            type == Boolean::class.java -> true
            type == Any::class.java || type == Comparable::class.java -> element
            type.isArray -> java.lang.reflect.Array.newInstance(type.componentType, 0)
            type == Class::class.java -> Any::class.java
            type.isInstance("") -> ""
            type.isAssignableFrom(Random::class.java) -> Random(1)
            type == Collector::class.java -> Collectors.counting<Any?>()
            else -> container(type) ?: callback(type, method.genericParameterTypes[index])
        }
    }

    private fun container(type: Class<*>): Any? = sequenceOf(
        arrayListOf(element),
        linkedSetOf(element),
        linkedMapOf(element to element),
        emptyList<Any>().iterator(),
        Stream.empty<Any>(),
        immutableSetOf(element),
        immutableMapOf(element to "z"), TreeSet<Any?>(), TreeMap<Any?, Any?>(),
        immutableSortedSetOf("z"), immutableSortedMapOf("a" to "z"),
        immutableListMultimapOf(element to "z"), immutableSetMultimapOf(element to "z"),
        immutableBiMapOf(element to "z"), immutableLongMapOf(1L to "z"),
        immutableIntArrayOf(1), immutableLongArrayOf(1), immutableDoubleArrayOf(1.0),
        IntStream.empty(), LongStream.empty(), DoubleStream.empty(),
    ).firstOrNull(type::isInstance)

    private fun callback(type: Class<*>, generic: Type): Any {
        require(type.isInterface) { "Teach Arguments to make a $type" }
        val result = (generic as? ParameterizedType)?.actualTypeArguments?.joinToString().orEmpty()
        return Proxy.newProxyInstance(javaClass.classLoader, arrayOf(type)) { proxy, method, arguments ->
            if (!method.isDefault) passed.addAll(arguments.orEmpty())
            when {
                method.isDefault -> InvocationHandler.invokeDefault(proxy, method, *arguments.orEmpty())
                method.returnType == Boolean::class.java -> true
                method.returnType == Int::class.java -> 0
                method.returnType == Long::class.java -> 0L
                method.returnType == Double::class.java -> 0.0
                result.endsWith("[]") -> arrayOfNulls<Any>(arguments[0] as Int)
                "Iterable" in result -> listOf(element)
                "Stream" in result -> Stream.of(element)
                else -> element
            }
        }
    }
}

private val types = HashMap<Class<*>, Set<Class<*>>>()
private val methods = HashMap<Class<*>, List<Method>>()

/** Every public type that [type] is or inherits from, in the JDK or in Firn: the class path exports everything. */
fun publicTypes(type: Class<*>): Set<Class<*>> = types.getOrPut(type) {
    val named =
        Modifier.isPublic(type.modifiers) && (type.name.startsWith("dev.firn.") || type.name.startsWith("java."))
    val parents = (type.interfaces.toList() + listOfNotNull(type.superclass)).flatMap(::publicTypes)
    (listOfNotNull(type.takeIf { named }) + parents).toSet() - Any::class.java
}

fun publicMethods(type: Class<*>): List<Method> = methods.getOrPut(type) {
    type.declaredMethods.filter {
        Modifier.isPublic(it.modifiers) &&
            !it.isSynthetic
    }.sortedBy { "$it" }
}

/** Every class of the core. */
val firnClasses: List<Class<*>> by lazy {
    fun classesUnder(root: Path) =
        Files.walk(root).use { files -> files.map { root.relativize(it).joinToString(".") }.toList() }
    val files = if (firnCore.isDirectory) {
        classesUnder(firnCore.toPath())
    } else {
        FileSystems.newFileSystem(firnCore.toPath()).use { classesUnder(it.getPath("/")) }
    }
    files.filter { it.endsWith(".class") && "-" !in it }.sorted().map { Class.forName(it.removeSuffix(".class")) }
}

/** Every class of the core that code outside it can name. */
val firnPublic: List<Class<*>> by lazy {
    firnClasses.filter { type ->
        generateSequence(type) { it.enclosingClass }.all { Modifier.isPublic(it.modifiers) && !it.isSynthetic }
    }
}

/** Every public type of `dev.firn`. */
val firnApi: List<Class<*>> by lazy { firnPublic.filter { it.packageName == "dev.firn" } }
