package dev.firn.sourcecheck

import java.lang.reflect.GenericArrayType
import java.lang.reflect.ParameterizedType
import java.lang.reflect.TypeVariable
import java.lang.reflect.WildcardType
import kotlin.metadata.KmClassifier
import kotlin.metadata.KmType
import kotlin.metadata.KmVariance
import kotlin.metadata.isNullable

/**
 * A type of either language. [name] is a class's binary name, or that of a primitive or a type variable. [variance] is
 * `in`, `out` or empty, and [nullness] is `?`, `!` or empty.
 */
internal data class Type(
    val name: String,
    val arguments: List<Type> = emptyList(),
    val variance: String = "",
    val nullness: String = "",
) {
    /** Returns this type with each of [variables] replaced. */
    fun bound(variables: Map<String, Type>): Type =
        variables[name]?.let { it.copy(variance = variance, nullness = nullness.ifEmpty { it.nullness }) }
            ?: copy(arguments = arguments.map { it.bound(variables) })

    /** Returns a type that fits this one, with its wildcards at their bounds, and [element] for each star. */
    fun exact(element: Type): Type = when {
        this == STAR -> element
        variance == "in" -> copy(variance = "")
        else -> copy(arguments = arguments.map { it.exact(element) }, variance = "")
    }

    /** Whether a method that takes this is one that a framework calls. Each adapter's own tests run those. */
    val isOfAFramework: Boolean get() = '.' in name && !NO_FRAMEWORK.containsMatchIn(name)

    fun mentions(variable: String): Boolean = name == variable || arguments.any { it.mentions(variable) }

    /** Returns what Kotlin calls this Java type. */
    fun toKotlin(): Type = copy(name = KOTLIN_NAMES[name] ?: name, arguments = arguments.map { it.toKotlin() })

    fun inJava(): String = when (name) {
        STAR.name -> "?"
        ARRAY -> arguments.single().inJava() + "[]"
        else -> spelled(JAVA_IMPORTS, Type::inJava)
    }.let { JAVA_WILDCARDS[variance].orEmpty() + it }

    fun inKotlin(): String = "$variance ${spelled(KOTLIN_IMPORTS, Type::inKotlin)}$nullness".trim()

    private fun spelled(imports: List<String>, spell: (Type) -> String): String =
        (if (name.substringBeforeLast('.') in imports) name.substringAfterLast('.') else name).replace('$', '.') +
            arguments.map(spell).angled()

    companion object {
        const val ARRAY = "kotlin.Array"
        val STAR = Type("*")
        val JAVA_IMPORTS = listOf("dev.firn", "java.lang", "java.util", "java.util.function")
        val KOTLIN_IMPORTS = listOf("dev.firn", "dev.firn.kotlin", "dev.firn.serialization") +
            listOf("kotlin", "kotlin.collections", "kotlin.ranges", "kotlin.sequences")
        private val NO_FRAMEWORK = Regex("^(java|kotlin|dev\\.firn)\\.|\\.(Kryo|KSerializer)$")
        private val JAVA_WILDCARDS = mapOf("in" to "? super ", "out" to "? extends ")
        private val KOTLIN_NAMES =
            listOf("Boolean", "Int", "Long", "Double").associate { it.lowercase() to "kotlin.$it" } +
                listOf("Long", "Double", "String", "Number", "Throwable").associate {
                    "java.lang.$it" to "kotlin.$it"
                } +
                listOf("Collection", "List", "Set", "Map", "Map\$Entry", "Iterator")
                    .associate { "java.util.$it" to "kotlin.collections.$it" } +
                mapOf("java.lang.Iterable" to "kotlin.collections.Iterable", "java.lang.Object" to "kotlin.Any") +
                mapOf("java.lang.annotation.Annotation" to "kotlin.Annotation")

        /** Returns the name of the Java class that the Kotlin type [name] stands for. */
        fun javaName(name: String): String =
            KOTLIN_NAMES.entries.lastOrNull { it.value == name.replace(".Mutable", ".") }?.key
                ?: name.replace(Regex("^kotlin\\.(?=Function\\d)"), "kotlin.jvm.functions.")

        /** Reads a Java type as a member of [owner] has it, where it may have been declared in a supertype. */
        fun of(type: java.lang.reflect.Type, owner: Class<*> = Any::class.java): Type = when (type) {
            is Class<*> -> if (type.isArray) Type(ARRAY, listOf(of(type.componentType))) else Type(type.name)

            is GenericArrayType -> Type(ARRAY, listOf(of(type.genericComponentType, owner)))

            is ParameterizedType -> Type(type.rawType.typeName, type.actualTypeArguments.map { of(it, owner) })

            is TypeVariable<*> -> argumentFor(type, owner)?.let { of(it, owner) } ?: Type(type.name)

            is WildcardType -> when {
                type.lowerBounds.isNotEmpty() -> of(type.lowerBounds[0], owner).copy(variance = "in")
                type.upperBounds[0] == Any::class.java -> STAR
                else -> of(type.upperBounds[0], owner).copy(variance = "out")
            }

            else -> error("No such kind of type is known: $type")
        }

        private fun argumentFor(variable: TypeVariable<*>, owner: Class<*>): java.lang.reflect.Type? =
            (owner.genericInterfaces.toList() + listOfNotNull(owner.genericSuperclass)).firstNotNullOfOrNull {
                val parent = ((it as? ParameterizedType)?.rawType ?: it) as Class<*>
                val index = parent.typeParameters.asList().indexOf<Any>(variable)
                if (index <
                    0
                ) {
                    argumentFor(variable, parent)
                } else {
                    (it as? ParameterizedType)?.actualTypeArguments?.get(index)
                }
            }

        /** Reads a Kotlin type. [variables] names the type parameters by their ids. */
        fun of(type: KmType, variables: Map<Int, String> = emptyMap()): Type = Type(
            when (val classifier = type.classifier) {
                is KmClassifier.Class -> classifier.name.replace('.', '$').replace('/', '.')
                is KmClassifier.TypeAlias -> classifier.name.replace('/', '.')
                is KmClassifier.TypeParameter -> variables.getValue(classifier.id)
            },
            type.arguments.map { (variance, argument) ->
                val word = variance.takeUnless { it == KmVariance.INVARIANT }?.name.orEmpty().lowercase()
                argument?.let { of(it, variables).copy(variance = word) } ?: STAR
            },
            nullness = if (type.flexibleTypeUpperBound != null) {
                "!"
            } else if (type.isNullable) {
                "?"
            } else {
                ""
            },
        )
    }
}

internal fun List<String>.angled(): String = if (isEmpty()) "" else joinToString(", ", "<", ">")
