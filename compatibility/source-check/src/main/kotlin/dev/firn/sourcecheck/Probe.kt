package dev.firn.sourcecheck

/**
 * A function of one line that uses a declaration in one way. Its arguments are [Samples]. The parameter `r` is the
 * receiver, and `a2` is sample number 2 of its type.
 */
internal data class Probe(
    /** What is used, such as `ImmutableList.removing`. */
    val subject: String,
    /** How it is used, such as `a literal`. */
    val form: String,
    val parameters: List<String>,
    /** The source of the function, from its parameters on. */
    val code: String,
    /** Whether it is a fault of the check if the release refuses this. Other probes count only where it does not. */
    val required: Boolean = false,
)

/** A use of a declaration whose type variables are bound: the parts from which the probes of both languages are made. */
internal data class Call(
    val declaration: Declaration,
    val binding: Map<String, Type>,
    val receiver: Type?,
    val arguments: List<Argument>,
) {
    /** An expression, in which `#` is the name of a parameter of the probe that has the given [type], if any. */
    data class Argument(val type: Type?, val expression: String = "#")

    val parameters: Map<String, Type>
        get() = buildMap {
            if (receiver != null) this["r"] = receiver
            arguments.forEachIndexed { index, it -> if (it.type != null) this["a${index + 1}"] = it.type }
        }

    val expressions: List<String>
        get() = arguments.mapIndexed { index, it -> it.expression.replace("#", "a${index + 1}") }

    val typeArguments: List<Type> get() = declaration.ownVariables.map(binding::getValue)

    fun with(index: Int, argument: Argument): Call =
        copy(arguments = arguments.mapIndexed { at, old -> if (at == index) argument else old })

    companion object {
        /** Gives each parameter its own type. [star] stands in for a wildcard with no bound. */
        fun of(declaration: Declaration, star: Type, element: (String) -> Type = { star }): Call {
            val binding = declaration.binding(element)
            val hasReceiver = Declaration.Trait.STATIC !in declaration.traits &&
                Declaration.Trait.PROTECTED !in declaration.traits &&
                declaration.kind in setOf(Declaration.Kind.FUNCTION, Declaration.Kind.PROPERTY)
            val receiver = declaration.owner?.takeIf { hasReceiver }?.bound(binding)?.exact(star)
            return Call(
                declaration,
                binding,
                receiver,
                declaration.parameters.map {
                    Argument(it.type.bound(binding).exact(star))
                },
            )
        }
    }
}

/** Drops repeated probes, and puts the rest in an order that does not depend on reflection's. */
internal fun List<Probe>.merged(): List<Probe> =
    sortedWith(compareBy({ !it.required }, { it.subject }, { it.form })).distinctBy { it.code }.sortedBy { it.code }
