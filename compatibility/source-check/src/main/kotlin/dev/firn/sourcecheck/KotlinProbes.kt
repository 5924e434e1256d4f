package dev.firn.sourcecheck

import dev.firn.sourcecheck.Call.Argument
import dev.firn.sourcecheck.Declaration.Kind
import dev.firn.sourcecheck.Declaration.Trait

/** Generates the Kotlin probes of a release. No probe declares its result, so that the inferred type is compared too. */
internal class KotlinProbes(private val api: Api, build: Api) {
    private val declared = api.classes.flatMap(::kotlinDeclarations)
    private val overloads = declared.groupingBy { it.subject }.eachCount()
    private val namesInBuild = build.classes.flatMap(::kotlinDeclarations).map { it.name }.toSet()

    fun all(): List<Probe> {
        // Where this build uses a name of the standard library, it could take over a call that the release left alone.
        val standard = listOf("CollectionsKt", "SetsKt", "MapsKt")
            .flatMap { kotlinDeclarations(Class.forName("kotlin.collections.$it")) } +
            listOf(Collection::class, List::class, Map::class).flatMap { kotlinDeclarations(it.java) }
        val inherited = (declared + standard.filter { it.name in namesInBuild }).flatMap(::onSubtypes)
        return (declared.flatMap(::uses) + inherited + api.types.flatMap(::conversions)).merged()
    }

    private fun probe(form: String, call: Call, body: String = "= ${source(call)}", required: Boolean = false): Probe {
        val parameters = call.parameters.entries.joinToString { (name, type) -> "$name: ${type.inKotlin()}" }
        return Probe(call.declaration.subject, form, call.parameters.keys.toList(), "($parameters) $body", required)
    }

    private fun conversions(type: Class<*>): List<Probe> {
        val own = Type(type.name, type.typeParameters.map { LONG })
        val wider = own.arguments.indices.map {
            own.copy(
                arguments = own.arguments.mapIndexed { at, old ->
                    if (at ==
                        it
                    ) {
                        ANY
                    } else {
                        old
                    }
                },
            )
        }
        val parents = (api.types + Iterable::class.java + JavaProbes.JDK_TYPES).filter { it.isAssignableFrom(type) }
            .map { parent -> Type(parent.name, parent.typeParameters.map { LONG }).toKotlin() }
        return (wider + parents).map {
            val code = "(r: ${own.inKotlin()}): ${it.inKotlin()} = r"
            Probe(own.simpleName, "a wider type", listOf("r"), code, required = it == own)
        }
    }

    private fun onSubtypes(declaration: Declaration): List<Probe> {
        val own = Call.of(declaration, LONG)
        val receiver = own.receiver?.takeIf { Regex("^(dev\\.firn|kotlin\\.collections)\\.").containsMatchIn(it.name) }
        val parent = api.load(Type.javaName(receiver?.name ?: return emptyList()))
        val arguments = own.arguments.mapIndexed { index, it -> spread(declaration, index, it) }
        return api.types.filter(parent::isAssignableFrom).map { type ->
            val subtype = Type(type.name, receiver.arguments.takeLast(type.typeParameters.size))
            probe("a subtype", own.copy(declaration.copy(owner = subtype), receiver = subtype, arguments = arguments))
        }
    }

    private fun uses(declaration: Declaration): List<Probe> = buildList {
        fun call(element: (String) -> Type) = Call.of(declaration, LONG, element)
            .run { copy(arguments = arguments.mapIndexed { index, it -> spread(declaration, index, it) }) }

        // A variable that bounds another must be the top type, in the other's bounds too.
        val bounding = declaration.variables.values.flatten().map { it.name }
        val own = call { if (it in bounding) Type("kotlin.Any") else LONG }
        add(probe("its own types", own, required = true))
        if (declaration.kind !in setOf(Kind.FUNCTION, Kind.CONSTRUCTOR)) {
            if (own.receiver != null) add(probe("a reference", own, "= r::${declaration.name}.get()"))
            return@buildList
        }
        addAll(spellings(own))
        addAll(references(own))

        val wide = call { ANY }
        if (own.receiver != null && own.arguments.any { it.type?.name in setOf(LONG.name, ANY.name) }) {
            add(probe("strings", call { Type("kotlin.String") }))
        }
        add(probe("wider arguments", wide.copy(receiver = own.receiver)))
        add(probe("a wider receiver", own.copy(receiver = wide.receiver)))
        own.receiver?.takeIf {
            declaration.parameters.any { it.type.name in own.binding || it.type == ANY }
        }?.let { receiver ->
            val stars = receiver.copy(arguments = receiver.arguments.map { Type.STAR })
            val partly = declaration.variables.keys.map { name -> call { if (it == name) ANY else LONG }.receiver }
            for (type in partly + stars + wide.receiver) add(probe("all Any?", wide.copy(receiver = type)))
        }

        if (declaration.parameters.none { it.type.isOfAFramework }) addAll(eachParameter(own))
    }

    /** Gives each parameter in each form. The others are literals, which are right only if they get their own types. */
    private fun eachParameter(own: Call): List<Probe> = buildList {
        val parameters = own.declaration.parameters
        val literals = own.copy(arguments = own.arguments.mapIndexed { index, it -> literal(it.type, index) ?: it })
        if (parameters.any { it.vararg }) add(probe("no varargs", own.copy(arguments = own.arguments.dropLast(1))))
        val forms = parameters.mapIndexed { index, (_, type, vararg) ->
            val declared = if (vararg) type.arguments.singleOrNull() ?: Type(type.name.removeSuffix("Array")) else type
            val isOpen = declared.name in own.binding || declared.name == ANY.name
            forms(declared.bound(own.binding).exact(LONG), index, isOpen)
        }
        // In a long list such as k1, v1, ... k5, v5, the parameters of one type take their turn together.
        val turns = parameters.indices.groupBy { if (parameters.size > 4) parameters[it].type else it }.values
        for (turn in turns) {
            for (form in forms[turn.first()].keys) {
                add(probe(form, turn.fold(literals) { call, index -> call.with(index, forms[index].getValue(form)) }))
            }
        }
    }

    /**
     * The ways to give an argument of [declared] type. Those that only another overload could take are left to that
     * overload's probes. A parameter [isOpen] if it is `Any?` or a type variable.
     */
    private fun forms(declared: Type, index: Int, isOpen: Boolean): Map<String, Argument> = buildMap {
        val type = if (declared.name == ANY.name) LONG else declared.copy(nullness = "")
        this["one argument of its own type"] = Argument(type)
        literal(type, index)?.let { this["a literal"] = it }
        this["a platform null"] = Argument(null, "ThreadLocal<${type.inKotlin()}>().get()")
        this["a generic result"] = Argument(type, "generic(#)")
        if (isOpen) this["Any?"] = Argument(ANY)
        if (isOpen || declared.nullness.isNotEmpty()) {
            this["a nullable"] = Argument(type.copy(nullness = "?"))
            this["a nullable generic result"] = Argument(type, "genericOrNull(#)")
        }
        if (isOpen && type == LONG) this["an Int"] = Argument(Type("kotlin.Int"))
        if (type.simpleName == "Iterable") {
            this["an empty list"] = Argument(null, "emptyList()")
            this["nullable elements"] = Argument(type.copy(arguments = type.arguments.map { it.copy(nullness = "?") }))
        }
    }

    private fun literal(type: Type?, index: Int): Argument? {
        val method = type?.let(api::lambdaMethod)
        if (method != null) {
            val names = List(method.parameterCount) { "x$it" }.joinToString()
            // A block with a receiver has no parameter to name.
            val isBlock = type.arguments.firstOrNull()?.simpleName.orEmpty().endsWith(".Builder")
            return Argument(type, if (isBlock) "{ #(this) }" else "{ $names -> #.${method.name}($names) }")
        }
        val number = index + 1
        return when (type?.simpleName) {
            "Long", "Int", "Any" -> "$number"
            "Double" -> "$number.0"
            "Boolean" -> "true"
            "IntRange" -> "0..1"
            "Pair" -> "$number to ${number + 1}"
            "Map" -> "mapOf($number to ${number + 1})"
            "Iterable", "Collection", "List" -> "listOf($number)"
            "Set" -> "setOf($number)"
            "Array" -> "arrayOf($number)".takeIf { type.arguments.single().name == LONG.name }
            "Sequence" -> "sequenceOf($number)"
            else -> null
        }?.let { Argument(null, it) }
    }

    /** The other ways to write one call. */
    private fun spellings(own: Call): List<Probe> = buildList {
        val declaration = own.declaration
        val arguments = own.expressions.joinToString()
        val named = own.arguments.zip(declaration.parameters) { it, parameter ->
            if (parameter.name == null) it else it.copy(expression = "${parameter.name} = #")
        }
        add(probe("names and type arguments", own, "= ${source(own.copy(arguments = named), spelled = true)}"))
        val needed = named.filterIndexed { index, _ -> !declaration.parameters[index].hasDefault }
        if (needed != named) add(probe("default arguments", own.copy(arguments = needed), required = true))
        if (Trait.INFIX in declaration.traits) add(probe("infix", own, "= r ${declaration.name} a1", required = true))
        if (Trait.OPERATOR in declaration.traits) {
            val syntax = OPERATORS[declaration.name] ?: error("Add the operator ${declaration.name} to KotlinProbes")
            add(probe("an operator", own, "= ${syntax.replace("#", arguments)}", required = true))
        }
        val last = own.arguments.lastIndex
        val lambda = literal(own.arguments.lastOrNull()?.type, last)?.takeIf { it.expression.startsWith("{") }
        if (Trait.INLINE in declaration.traits && lambda != null) {
            val returning = own.with(
                last,
                lambda.copy(expression = lambda.expression.replace("#", "if (never) return 0; #")),
            )
            add(probe("a return from its lambda", returning, ": Any? { return ${source(returning)} }"))
        }
    }

    private fun references(own: Call): List<Probe> = buildList {
        val declaration = own.declaration
        val owner = declaration.owner?.let { Type(it.name).inKotlin() }
        val reference = when {
            declaration.kind == Kind.CONSTRUCTOR -> "::$owner"
            own.receiver != null -> "r::${declaration.name}"
            owner != null -> "$owner.Companion::${declaration.name}"
            else -> "::${declaration.name}"
        }
        val plain = own.copy(arguments = own.arguments.map { Argument(it.type) })
        // A reference needs an expected type if that alone can choose an overload or a type argument.
        val isAlone = overloads.getValue(declaration.subject) == 1
        val isMember = declaration.ownVariables.isEmpty() && own.receiver != null
        if (!isAlone || (!isMember && declaration.ownVariables.isNotEmpty())) {
            val types = plain.arguments.joinToString { checkNotNull(it.type).inKotlin() }
            add(
                probe(
                    "a typed reference",
                    plain,
                    "= pass<($types) -> Any?>($reference)(${plain.expressions.joinToString()})",
                ),
            )
        }
        if (!isAlone && !isMember) return@buildList

        fun untyped(form: String, call: Call) = probe(form, call, "= ($reference)(${call.expressions.joinToString()})")
        add(untyped("a reference", plain))
        plain.arguments.forEachIndexed { index, argument ->
            if (own.receiver != null && (argument.type?.name == LONG.name || argument.type == ANY)) {
                val forms = forms(LONG, index, isOpen = true).filterKeys {
                    it in
                        setOf("a literal", "a nullable", "Any?")
                }
                for ((form, given) in forms) add(untyped("a reference, then $form", plain.with(index, given)))
            }
        }
    }

    private fun spread(declaration: Declaration, index: Int, argument: Argument): Argument =
        if (declaration.parameters[index].vararg) argument.copy(expression = "*#") else argument

    private fun source(call: Call, spelled: Boolean = !call.declaration.isInferable): String {
        val typeArguments = call.typeArguments.map { it.inKotlin() }.angled()
        val (kind, name, owner) = call.declaration
        val arguments = call.expressions.joinToString(", ", "(", ")")
        val type = owner?.let { Type(it.name).inKotlin() }
        val qualified = listOfNotNull(if (call.receiver != null) "r" else type, name).joinToString(".")
        val result = call.declaration.result.bound(call.binding).inKotlin()
        return when {
            Trait.PROTECTED in call.declaration.traits -> {
                val parent = checkNotNull(owner).bound(call.binding).inKotlin()
                "object : $parent$arguments { public override val $name: $result get() = super.$name }.$name"
            }

            kind == Kind.FUNCTION -> qualified + (if (spelled) typeArguments else "") + arguments

            kind == Kind.PROPERTY -> qualified

            kind == Kind.CONSTRUCTOR -> type + arguments

            kind == Kind.OBJECT -> "$type"

            else -> "emptyList<$name$typeArguments>()"
        }
    }

    companion object {
        private val LONG = Type("kotlin.Long")
        private val ANY = Type("kotlin.Any", nullness = "?")
        private val OPERATORS = mapOf(
            "plus" to "r + #",
            "minus" to "r - #",
            "get" to "r[#]",
            "contains" to "# in r",
            "iterator" to "buildList { for (x in r) add(x) }",
        )

        /** The source of what the probes call. */
        val SUPPORT: String =
            """
            var never = false
            fun <T> pass(value: T): T = value
            fun <T> generic(value: Any?): T = value as T
            fun <T> genericOrNull(value: Any?): T? = value as T?
            """.trimIndent()
    }
}
