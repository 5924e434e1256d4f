package dev.firn.sourcecheck

/** Something that a program can use, in the terms of one language. */
internal data class Declaration(
    val kind: Kind,
    val name: String,
    /** The class of a member, or the receiver of an extension. A top-level function has none. */
    val owner: Type?,
    val parameters: List<Parameter>,
    val result: Type,
    /** The bounds of each type variable in scope. */
    val variables: Map<String, List<Type>>,
    /** The type variables that a call can spell out. */
    val ownVariables: List<String> = emptyList(),
    val traits: Set<Trait> = emptySet(),
) {
    enum class Kind { FUNCTION, PROPERTY, CONSTRUCTOR, OBJECT, TYPE_ALIAS }

    enum class Trait { STATIC, PROTECTED, OPERATOR, INFIX, INLINE, OVERLOADED, INHERITED }

    /** The [type] of a [vararg] is an array. */
    data class Parameter(
        val name: String?,
        val type: Type,
        val vararg: Boolean = false,
        val hasDefault: Boolean = false,
    )

    val subject: String get() = listOfNotNull(owner?.simpleName, name).joinToString(".")

    /** Whether a call can leave out its type arguments. */
    val isInferable: Boolean
        get() = ownVariables.all { variable ->
            (parameters.map { it.type } + (variables - variable).values.flatten()).any { it.mentions(variable) } ||
                (Trait.STATIC !in traits && owner?.mentions(variable) == true)
        }

    /** Gives each type variable a type within its bounds: [element] for that name, where the bounds leave a choice. */
    fun binding(element: (String) -> Type): Map<String, Type> {
        fun choose(variable: String): Type {
            val bounds = variables.getValue(variable)
            val narrow = bounds.firstOrNull { it.name !in variables && it.simpleName !in OPEN_BOUNDS }
            val below = variables.entries.firstOrNull { (_, theirs) -> theirs.any { it.name == variable } }?.key
            return when {
                narrow != null -> narrow.bound(variables.mapValues { element(it.key) }).exact(element(variable))

                // With `C : E, C : Iterable<E>`, only the top type will do for E. With `E : R` too, E can be C.
                below != null -> if (bounds.isEmpty()) Type("kotlin.Any") else choose(below)

                else -> element(variable)
            }
        }
        return variables.mapValues { choose(it.key) }
    }

    /** Returns the declaration as Kotlin sees it, if it is one of Java's. */
    fun toKotlin(): Declaration = copy(
        owner = owner?.toKotlin(),
        parameters = parameters.map { it.copy(type = it.type.toKotlin()) },
        variables = variables.mapValues { (_, bounds) -> bounds.map { it.toKotlin() } },
    )
}

private val OPEN_BOUNDS = setOf("Object", "Any", "Comparable")

internal val Type.simpleName: String get() = name.substringAfterLast('.').replace('$', '.')
