package dev.firn.sourcecheck

import dev.firn.sourcecheck.Declaration.Kind
import dev.firn.sourcecheck.Declaration.Parameter
import dev.firn.sourcecheck.Declaration.Trait
import kotlin.metadata.ClassKind
import kotlin.metadata.KmClass
import kotlin.metadata.KmDeclarationContainer
import kotlin.metadata.KmType
import kotlin.metadata.KmTypeParameter
import kotlin.metadata.KmValueParameter
import kotlin.metadata.Modality
import kotlin.metadata.Visibility
import kotlin.metadata.declaresDefaultValue
import kotlin.metadata.isInfix
import kotlin.metadata.isInline
import kotlin.metadata.isOperator
import kotlin.metadata.jvm.KotlinClassMetadata
import kotlin.metadata.kind
import kotlin.metadata.modality
import kotlin.metadata.visibility

/** Returns what [type] declares for Kotlin: by its metadata, or as a Java class if it has none. */
internal fun kotlinDeclarations(type: Class<*>): List<Declaration> = when (val metadata = type.metadata()) {
    null -> javaDeclarations(type).map {
        it.toKotlin()
    }.map { if (type.isAnnotation) it.copy(kind = Kind.PROPERTY) else it }

    is KotlinClassMetadata.Class -> ofClass(type, metadata.kmClass)

    is KotlinClassMetadata.FileFacade -> Scope(null).members(metadata.kmPackage)

    is KotlinClassMetadata.MultiFileClassFacade -> metadata.partClassNames.flatMap {
        kotlinDeclarations(Class.forName(it.replace('/', '.'), false, type.classLoader))
    }

    is KotlinClassMetadata.MultiFileClassPart -> Scope(null).members(metadata.kmPackage)

    else -> error("$type has metadata of a kind that the check cannot read")
}

private fun ofClass(type: Class<*>, declared: KmClass): List<Declaration> {
    val scope = Scope(type.type, declared.typeParameters)
    val constructors = declared.constructors
        .filter { it.visibility == Visibility.PUBLIC && declared.kind == ClassKind.CLASS }
        .filter { declared.modality == Modality.FINAL || declared.modality == Modality.OPEN }
        .map { scope.declare(Kind.CONSTRUCTOR, "new", parameters = it.valueParameters) }
    val statics = declared.companionObject?.let { name ->
        val companion = Class.forName("${type.name}$$name", false, type.classLoader).metadata()
        Scope(type.type, traits = setOf(Trait.STATIC)).members((companion as KotlinClassMetadata.Class).kmClass)
    }
    val instance = scope.declare(Kind.OBJECT, "INSTANCE").takeIf { declared.kind == ClassKind.OBJECT }
    // A protected member is used from a subclass, which needs a constructor's arguments.
    val members = scope.members(declared).map {
        if (Trait.PROTECTED in it.traits) it.copy(parameters = constructors.first().parameters) else it
    }
    return members + constructors + statics.orEmpty() + listOfNotNull(instance)
}

/** A class, its companion or a file. */
private class Scope(
    val owner: Type?,
    val variables: List<KmTypeParameter> = emptyList(),
    val traits: Set<Trait> = emptySet(),
) {
    fun members(container: KmDeclarationContainer): List<Declaration> =
        container.functions.filter { it.visibility in VISIBLE }.map {
            val traits = mapOf(
                Trait.OPERATOR to it.isOperator,
                Trait.INFIX to it.isInfix,
                Trait.INLINE to it.isInline,
                Trait.PROTECTED to (it.visibility == Visibility.PROTECTED),
            ).filterValues { has -> has }.keys
            declare(
                Kind.FUNCTION,
                it.name,
                it.returnType,
                it.receiverParameterType,
                it.typeParameters,
                it.valueParameters,
                traits,
            )
        } + container.properties.filter { it.visibility in VISIBLE }.map {
            val traits = if (it.visibility == Visibility.PROTECTED) setOf(Trait.PROTECTED) else emptySet()
            declare(Kind.PROPERTY, it.name, it.returnType, it.receiverParameterType, it.typeParameters, more = traits)
        } + container.typeAliases.filter { it.visibility in VISIBLE }.map {
            declare(Kind.TYPE_ALIAS, it.name, it.expandedType, own = it.typeParameters)
        }

    fun declare(
        kind: Kind,
        name: String,
        result: KmType? = null,
        receiver: KmType? = null,
        own: List<KmTypeParameter> = emptyList(),
        parameters: List<KmValueParameter> = emptyList(),
        more: Set<Trait> = emptySet(),
    ): Declaration {
        val names = (variables + own).associate { it.id to it.name }
        fun read(type: KmType) = Type.of(type, names)
        return Declaration(
            kind,
            name,
            receiver?.let(::read) ?: owner,
            parameters.map { Parameter(it.name, read(it.type), it.varargElementType != null, it.declaresDefaultValue) },
            result?.let(::read) ?: checkNotNull(owner),
            (variables + own).associate { it.name to it.upperBounds.map(::read) },
            own.map { it.name },
            traits + more,
        )
    }
}

private val VISIBLE = setOf(Visibility.PUBLIC, Visibility.PROTECTED)
