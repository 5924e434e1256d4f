package dev.firn.sourcecheck

import kotlinx.serialization.builtins.serializer
import java.lang.reflect.Constructor
import java.lang.reflect.Executable
import java.lang.reflect.InvocationTargetException
import java.lang.reflect.Method
import java.lang.reflect.Proxy
import java.util.Collections
import java.util.Optional
import java.util.stream.Collectors

/**
 * Makes the arguments of one probe. Sample `n` of a number is `n`. Sample 0 of a collection, the receiver, holds 1, 2
 * and 3, and a map takes them to 2, 3 and 4. So the first argument is an element or a key, and the second is its value.
 */
internal class Samples(private val api: Api) {
    class Missing(val type: Type) : RuntimeException()

    /** The arguments of each call of a lambda that has no result. */
    val consumed = mutableListOf<String>()

    fun of(type: Type, n: Int): Any? = plain(type, n) ?: when {
        type.name == "java.lang.Void" || type.name == "void" -> null
        api.lambdaMethod(type) != null || api.load(type.name).isAnnotation -> lambda(type)
        type.name.startsWith("dev.firn.") || type.name.endsWith(".Kryo") -> made(type, n)
        else -> throw Missing(type)
    }

    private fun Type.argument(index: Int): Type = arguments.getOrElse(index) { Type.STAR }

    private fun numbers(n: Int): List<Int> = if (n == 0) listOf(1, 2, 3) else listOf(n, n + 3)

    private fun elements(type: Type, n: Int): List<Any?> = numbers(n).map { of(type.argument(0), it) }

    private fun entries(type: Type, n: Int): Map<Any?, Any?> =
        numbers(n).associate { of(type.argument(0), it) to of(type.argument(1), it + 1 + 10 * n) }

    private fun plain(type: Type, n: Int): Any? = when (type.simpleName) {
        "*", "Object", "Number", "long", "Long" -> n.toLong()

        "int", "Integer" -> n

        "short", "Short" -> n.toShort()

        "byte", "Byte" -> n.toByte()

        "double", "Double" -> n.toDouble()

        "float", "Float" -> n.toFloat()

        "char", "Character" -> 'a' + n

        "boolean", "Boolean" -> n % 2 == 1

        "String", "CharSequence" -> "s$n"

        "Unit" -> Unit

        "Class" -> Long::class.javaObjectType

        "Array" -> array(type, n)

        "Iterable", "Collection", "List" -> ArrayList(elements(type, n))

        "Set" -> LinkedHashSet(elements(type, n))

        "Map" -> LinkedHashMap(entries(type, n))

        "Iterator" -> elements(type, n).iterator()

        "Enumeration" -> Collections.enumeration(elements(type, n))

        "Sequence" -> elements(type, n).asSequence()

        "Stream" -> elements(type, n).stream()

        "IntStream" -> numbers(n).stream().mapToInt { it }

        "LongStream" -> numbers(n).stream().mapToLong { it.toLong() }

        "DoubleStream" -> numbers(n).stream().mapToDouble { it.toDouble() }

        "Optional" -> Optional.ofNullable(of(type.argument(0), n))

        "Map.Entry" -> java.util.AbstractMap.SimpleEntry(of(type.argument(0), n), of(type.argument(1), n + 1))

        "Pair" -> Pair(of(type.argument(0), n), of(type.argument(1), n + 1))

        "Triple" -> Triple(of(type.argument(0), n), of(type.argument(1), n + 1), of(type.argument(2), n + 2))

        "IntRange" -> 0..1

        "Random", "RandomGenerator" -> if (type.name.startsWith(
                "kotlin",
            )
        ) {
            kotlin.random.Random(n)
        } else {
            java.util.Random(1)
        }

        "Comparator" -> compareByDescending(::describe)

        "Collector" -> Collectors.counting<Any>()

        "KSerializer" -> Long.serializer()

        "ValueChange" -> changes(type).values.first()

        else -> null
    }

    private fun array(type: Type, n: Int): Any {
        val elements = elements(type, n)
        return java.lang.reflect.Array.newInstance(erasure(type.argument(0)), elements.size).also {
            elements.forEachIndexed { index, element -> java.lang.reflect.Array.set(it, index, element) }
        }
    }

    private fun erasure(type: Type): Class<*> = when {
        type.name == Type.ARRAY -> erasure(type.argument(0)).arrayType()
        type.name == Type.STAR.name -> Any::class.java
        '.' in type.name -> api.load(type.name)
        else -> checkNotNull(checkNotNull(plain(type, 0))::class.javaPrimitiveType)
    }

    private fun changes(type: Type): Map<*, *> {
        val diff = Type("dev.firn.ImmutableMap\$Diff", listOf(Type.STAR, type.argument(0)))
        return api.load(diff.name).getMethod("changed").invoke(of(diff, 0)) as Map<*, *>
    }

    /** Returns a lambda whose result follows from the first digit in its arguments. */
    private fun lambda(type: Type): Any {
        val erased = api.load(type.name)
        val variables = erased.typeParameters.map { it.name }.zip(type.arguments).toMap()
        return Proxy.newProxyInstance(api.loader, arrayOf(erased)) { _, method, given ->
            val arguments = given.orEmpty().map(::describe).toString()
            val result = Type.of(method.genericReturnType, erased).bound(variables)
            if (result.name == "void" || result.name == "kotlin.Unit") consumed += arguments
            of(result, arguments.firstOrNull(Char::isDigit)?.digitToInt() ?: 1)
        }
    }

    /** Makes a value as a program would: by the first factory that works, from its outer type, or as a subtype. */
    private fun made(type: Type, n: Int): Any {
        val erased = api.load(type.name)
        erased.fields.find { it.name == "INSTANCE" }?.let { return it.get(null) }
        val variables = erased.typeParameters.map { it.name }.zip(type.arguments).toMap()
        val factories = (erased.enclosingClass ?: erased).methods.filter {
            it.returnType == erased &&
                it.name in FACTORIES
        }
        val makers = (factories + erased.constructors).filterNot {
            it.isSynthetic ||
                it.parameterTypes.any(Class<*>::isArray)
        }
            .sortedWith(
                compareBy({ FACTORIES.indexOf(it.name) }, { it.parameterCount }, {
                    Map::class.java !in
                        it.parameterTypes
                }, { "$it" }),
            )
        return makers.firstNotNullOfOrNull { attempt(it, variables, n) }
            ?: subtypeOf(erased)
                ?.let { made(Type(it.name, type.arguments), n) }
            ?: throw Missing(type)
    }

    /** Takes the plainest kind of list, so that a subtype which a later release adds is not chosen instead. */
    private fun subtypeOf(type: Class<*>): Class<*>? = api.classes.filter { it != type && type.isAssignableFrom(it) }
        .minWithOrNull(compareBy({ "List" !in it.name }, { it.name.length }))

    private fun attempt(maker: Executable, given: Map<String, Type>, n: Int): Any? {
        val variables = maker.typeParameters.associate { it.name to Type.STAR } + given
        val receiver = if (maker is Method &&
            !maker.isStatic
        ) {
            of(maker.declaringClass.type.bound(variables), n)
        } else {
            null
        }
        val arguments = maker.genericParameterTypes
            .map { of(Type.of(it).bound(variables), if (receiver == null) n else n + 1) }.toTypedArray()
        return try {
            if (maker is Method) {
                maker.invoke(
                    receiver,
                    *arguments,
                )
            } else {
                (maker as Constructor<*>).newInstance(*arguments)
            }
        } catch (e: InvocationTargetException) {
            // A sorted type refuses elements that are not comparable. A later factory takes a comparator.
            if (e.targetException is ClassCastException) null else throw e
        }
    }

    private companion object {
        val FACTORIES = listOf("copyOf", "viewOf", "toBuilder", "builder", "diff")
    }
}
