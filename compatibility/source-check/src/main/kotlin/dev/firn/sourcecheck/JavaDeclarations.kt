package dev.firn.sourcecheck

import dev.firn.sourcecheck.Declaration.Kind
import dev.firn.sourcecheck.Declaration.Parameter
import dev.firn.sourcecheck.Declaration.Trait
import java.lang.reflect.Executable
import java.lang.reflect.Member
import java.lang.reflect.Method
import java.lang.reflect.Modifier
import kotlin.metadata.Visibility
import kotlin.metadata.jvm.KotlinClassMetadata
import kotlin.metadata.jvm.signature
import kotlin.metadata.visibility

/** Returns what Java can use of [type]. An interface's inherited methods count, since it can overload them. */
internal fun javaDeclarations(type: Class<*>): List<Declaration> {
    val internal = (type.metadata() as? KotlinClassMetadata.FileFacade)?.kmPackage?.functions.orEmpty()
        .groupBy { it.signature?.name }
        .filterValues { overloads -> overloads.none { it.visibility == Visibility.PUBLIC } }
    val methods = type.methods.filter {
        !it.isSynthetic && '$' !in it.name && it.name !in internal &&
            (it.declaringClass.name.startsWith("dev.firn.") || (type.isInterface && !type.isAnnotation))
    }
    val overloads = type.methods.filterNot { it.isSynthetic }
        .groupBy({ it.name }, { method -> method.genericParameterTypes.map { Type.of(it, type) } })

    fun declare(kind: Kind, name: String, member: Executable, result: Type): Declaration {
        val variables = (type.typeParameters.asList() + member.typeParameters)
            .associate { variable -> variable.name to variable.bounds.map { Type.of(it, type) } }
        val parameters = member.parameters.map { Parameter(null, Type.of(it.parameterizedType, type), it.isVarArgs) }
        val overloaded = if (member is Method) overloads.getValue(name).toSet().size > 1 else type.constructors.size > 1
        val traits =
            setOfNotNull(
                Trait.STATIC.takeIf {
                    member.isStatic
                },
                Trait.OVERLOADED.takeIf { overloaded },
                Trait.INHERITED.takeIf {
                    member.declaringClass !=
                        type
                },
            )
        return Declaration(
            kind,
            name,
            type.type,
            parameters,
            result,
            variables,
            member.typeParameters.map {
                it.name
            },
            traits,
        )
    }

    // Of the declarations that one method overrides, a call has the narrowest result.
    val called = methods.groupBy { method -> method.name to method.genericParameterTypes.map { Type.of(it, type) } }
        .values.map { same -> same.first { one -> same.all { it.returnType.isAssignableFrom(one.returnType) } } }
    val constructors = type.constructors.filterNot { it.isSynthetic || Modifier.isAbstract(type.modifiers) }
    val fields = type.declaredFields.filter { Modifier.isPublic(it.modifiers) && !it.isSynthetic }.map {
        val traits = setOfNotNull(Trait.STATIC.takeIf { _ -> it.isStatic })
        Declaration(
            Kind.PROPERTY,
            it.name,
            type.type,
            emptyList(),
            Type.of(it.genericType),
            emptyMap(),
            traits = traits,
        )
    }
    return called.map { declare(Kind.FUNCTION, it.name, it, Type.of(it.genericReturnType, type)) } +
        constructors.map { declare(Kind.CONSTRUCTOR, "new", it, type.type) } + fields
}

internal val Member.isStatic: Boolean get() = Modifier.isStatic(modifiers)
