package dev.firn.sourcecheck

import org.objectweb.asm.ClassReader
import java.io.File
import java.lang.reflect.Method
import java.lang.reflect.Modifier
import java.net.URLClassLoader
import java.util.zip.ZipFile
import kotlin.metadata.Visibility
import kotlin.metadata.jvm.KotlinClassMetadata
import kotlin.metadata.visibility

/** The jars of a release or of this build. They hide any of Firn's classes that the check itself can see. */
internal class Api(val jars: List<File>) {
    /** The access flags of each class. A private one may not load without a library that only it needs. */
    private val flags: Map<String, Int> = jars.flatMap { jar ->
        ZipFile(jar).use { zip ->
            zip.entries().toList().filter { it.name.endsWith(".class") }.map { ClassReader(zip.getInputStream(it)) }
        }
    }.associate { it.className.replace('/', '.') to it.access }.toSortedMap()

    val loader: ClassLoader = object : URLClassLoader(urls(jars), Api::class.java.classLoader) {
        override fun loadClass(name: String, resolve: Boolean): Class<*> =
            if (name in flags) findLoadedClass(name) ?: findClass(name) else super.loadClass(name, resolve)
    }

    /** Each class that a program can name, with those that hold Kotlin's top-level functions. */
    val classes: List<Class<*>> = flags.filterValues(
        Modifier::isPublic,
    ).keys.filterNot(NO_API::containsMatchIn).map(::load).filter(::isPublic)

    /** The collections, with their builders and diffs. */
    val types: List<Class<*>> = classes.filter { it.packageName == "dev.firn" && it.isSealed }

    fun load(name: String): Class<*> = Class.forName(name, false, loader)

    /** Returns the one method that a lambda implements, or null if no lambda can be a [type]. */
    fun lambdaMethod(type: Type): Method? = Type.javaName(type.name)
        .takeIf { Regex("\\.functions?\\.|\\.Comparator$|\\.Checked").containsMatchIn(it) }
        ?.let { load(if (it == "kotlin.Comparator") "java.util.Comparator" else it) }
        ?.methods?.single { Modifier.isAbstract(it.modifiers) && it.name != "equals" }

    private fun isPublic(type: Class<*>): Boolean =
        Modifier.isPublic(type.modifiers) && !type.isSynthetic && type.canonicalName != null &&
            type.enclosingClass?.let(::isPublic) != false &&
            when (val metadata = type.metadata()) {
                is KotlinClassMetadata.Class -> metadata.kmClass.visibility == Visibility.PUBLIC
                else -> metadata !is KotlinClassMetadata.SyntheticClass
            }

    private companion object {
        val NO_API = Regex("\\.(internal|adapters)\\.")
    }
}

internal fun urls(files: List<File>): Array<java.net.URL> = files.map { it.toURI().toURL() }.toTypedArray()

internal fun Class<*>.metadata(): KotlinClassMetadata? =
    getAnnotation(Metadata::class.java)?.let(KotlinClassMetadata::readStrict)

/** This class with its own type variables as arguments. */
internal val Class<*>.type: Type get() = Type(name, typeParameters.map { Type(it.name) })
