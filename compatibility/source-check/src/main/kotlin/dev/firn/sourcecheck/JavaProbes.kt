package dev.firn.sourcecheck

import dev.firn.sourcecheck.Call.Argument
import dev.firn.sourcecheck.Declaration.Kind
import dev.firn.sourcecheck.Declaration.Trait
import java.lang.reflect.Modifier
import java.net.URI
import java.nio.file.FileSystems
import kotlin.io.path.listDirectoryEntries
import kotlin.io.path.nameWithoutExtension

/** Generates the Java probes of a release. */
internal class JavaProbes(private val api: Api) {
    fun all(): List<Probe> = (casts() + api.classes.flatMap(::javaDeclarations).flatMap(::uses)).merged()

    private fun casts(): List<Probe> = api.types.flatMap { from -> (api.types + JDK_TYPES).map { cast(from, it) } }

    /** Tests and casts a value, there and back. */
    private fun cast(from: Class<*>, to: Class<*>): Probe {
        fun Class<*>.of(element: Type) = Type(name, typeParameters.map { element }).inJava()
        fun Class<*>.tested(value: String) = "$value instanceof ${of(Type.STAR)} ? (${of(Type.STAR)}) $value : null"
        val code = "(${from.of(LONG)} r) { ${to.of(Type.STAR)} x = ${to.tested("r")}; return ${from.tested("x")}; }"
        return Probe(from.type.simpleName, "a cast", listOf("r"), code, required = from == to)
    }

    private fun uses(declaration: Declaration): List<Probe> = buildList {
        val own = Call.of(declaration, LONG)
        val result = declaration.result.bound(own.binding).inJava()
        fun add(form: String, call: Call, body: String = returning(call, "Object"), required: Boolean = false) {
            val parameters = call.parameters.entries.joinToString { (name, type) -> "${type.inJava()} $name" }
            val code = "($parameters) throws Throwable { $body }"
            this += Probe(declaration.subject, form, call.parameters.keys.toList(), code, required)
        }

        add("its own types", own, returning(own, result), required = true)
        if (declaration.kind == Kind.PROPERTY) return@buildList
        if (result != "void") {
            add("a result kept in a var", own, "var x = ${source(own, spelled = true)}; $result y = x; return x = y;")
        }
        // The second overload of `exact` takes no real method, but javac can tell so only if the reference is exact.
        val isExact = Trait.OVERLOADED !in declaration.traits && declaration.ownVariables.isEmpty() &&
            declaration.parameters.none { it.vararg }
        val arguments = (own.expressions + reference(own)).joinToString()
        add("an exact reference", own, "Support.exact($arguments); return null;", required = isExact)
        if (Trait.INHERITED !in declaration.traits) {
            if (!isExact) add("a reference", own, "Support.pass($arguments); return null;")
            val wide = Call.of(declaration, OBJECT)
            add("wider arguments", wide.copy(receiver = own.receiver))
            add("a wider receiver", own.copy(receiver = wide.receiver))
        }
        if (declaration.parameters.any { it.type.isOfAFramework }) return@buildList
        own.arguments.forEachIndexed { index, argument ->
            val type = checkNotNull(argument.type)
            if ('.' in type.name) add("null", own.with(index, Argument(null, "null")))
            if (type == LONG || type == OBJECT || type.name == "long") {
                add("an int", own.with(index, Argument(null, "${index + 1}")))
                add("an Integer", own.with(index, Argument(Type("java.lang.Integer"))))
                add("a Long", own.with(index, Argument(LONG)))
            }
            api.lambdaMethod(type)?.let { method ->
                val names = List(method.parameterCount) { "x$it" }.joinToString()
                add("a lambda", own.with(index, Argument(type, "($names) -> #.${method.name}($names)")))
            }
            if (declaration.parameters[index].vararg) {
                add("no varargs", own.copy(arguments = own.arguments.dropLast(1)))
                add("two varargs", own.with(index, Argument(type.arguments.single(), "#, #")))
            }
        }
    }

    private fun returning(call: Call, type: String): String = if (call.declaration.result.name ==
        "void"
    ) {
        "${source(call)}; return null;"
    } else {
        "$type x = ${source(call)}; return x;"
    }

    private fun source(call: Call, spelled: Boolean = false): String {
        val arguments = call.expressions.joinToString(", ", "(", ")")
        return when (call.declaration.kind) {
            Kind.CONSTRUCTOR -> "new ${qualifier(call)}$arguments"
            Kind.PROPERTY -> "${qualifier(call)}.${call.declaration.name}"
            else -> "${qualifier(call)}.${if (spelled) typeArguments(call) else ""}${call.declaration.name}$arguments"
        }
    }

    private fun reference(call: Call): String = "${qualifier(call)}::${typeArguments(call)}${call.declaration.name}"

    private fun typeArguments(call: Call): String = call.typeArguments.map { it.inJava() }.angled()

    private fun qualifier(call: Call): String {
        val owner = checkNotNull(call.declaration.owner)
        return when {
            call.receiver != null -> "r"
            call.declaration.kind == Kind.CONSTRUCTOR -> owner.bound(call.binding).inJava()
            else -> Type(owner.name).inJava()
        }
    }

    companion object {
        private val LONG = Type("java.lang.Long")
        private val OBJECT = Type("java.lang.Object")

        /** The collection types of `java.util` in the JDK that runs the check, and the markers that they have. */
        val JDK_TYPES: List<Class<*>> = FileSystems.getFileSystem(URI("jrt:/")).getPath("/modules/java.base/java/util")
            .listDirectoryEntries("*.class").map { it.nameWithoutExtension }.filter { '$' !in it }.sorted()
            .map { Class.forName("java.util.$it", false, null) }
            .filter { Modifier.isPublic(it.modifiers) }
            .filter { Collection::class.java.isAssignableFrom(it) || Map::class.java.isAssignableFrom(it) } +
            listOf(Iterable::class.java, java.util.RandomAccess::class.java, java.io.Serializable::class.java)

        /** The source of the class that the probes pass method references to. */
        val SUPPORT: String = (0..12).joinToString("\n", "class Support {\ninterface Never {}\n", "\n}\n") { count ->
            val variables = List(count) { "A$it" }.angled()
            val parameters = List(count) { "A$it a$it" }
            val real = "(${(parameters + "Real$count$variables f").joinToString()}) throws Throwable " +
                "{ f.call(${List(count) { "a$it" }.joinToString()}); }"
            """
            interface Real$count$variables { void call(${parameters.joinToString()}) throws Throwable; }
            interface Decoy$count { Never call(${List(count) { "Never a$it" }.joinToString()}); }
            static $variables void pass$real
            static $variables void exact$real
            static $variables void exact(${(parameters + "Decoy$count f").joinToString()}) {}
            """.trimIndent()
        }
    }
}
