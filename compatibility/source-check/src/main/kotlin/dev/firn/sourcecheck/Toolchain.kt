package dev.firn.sourcecheck

import java.io.File
import java.io.PrintStream
import java.io.PrintWriter
import java.net.URLClassLoader
import javax.tools.StandardLocation
import javax.tools.ToolProvider
import kotlin.metadata.jvm.KotlinClassMetadata

/** A compiler, which runs in this JVM and so against its JDK. */
internal sealed interface Toolchain {
    val language: String
    val name: String
    val extension: String

    /** The source of a file that the probes need. */
    val support: String

    fun probes(release: Api, build: Api): List<Probe>

    /** Returns the lines of a file that compiles to the class `Probes`: one to open it, then one for each function. */
    fun file(functions: Map<String, String>): List<String>

    /** Returns whether the sources compiled, and prints the errors to [messages]. */
    fun compile(sources: List<File>, classPath: List<File>, out: File, messages: PrintStream): Boolean

    /** Returns the type that was inferred for the result of each function of a compiled file. */
    fun resultTypes(file: Class<*>): Map<String, String>
}

internal object Javac : Toolchain {
    private val compiler = ToolProvider.getSystemJavaCompiler()

    /** Shared, so that the jars are opened once. */
    private val files = compiler.getStandardFileManager(null, null, null)

    override val language = "Java"
    override val name = "Java ${Runtime.version().feature()}"
    override val extension = "java"
    override val support = JavaProbes.SUPPORT

    override fun probes(release: Api, build: Api) = JavaProbes(release).all()

    override fun file(functions: Map<String, String>) =
        listOf(Type.JAVA_IMPORTS.joinToString("") { "import $it.*; " } + "public class Probes {") +
            functions.map { (function, code) -> "public static Object $function$code" } + "}"

    override fun compile(sources: List<File>, classPath: List<File>, out: File, messages: PrintStream): Boolean {
        files.setLocation(StandardLocation.CLASS_PATH, classPath)
        files.setLocation(StandardLocation.CLASS_OUTPUT, listOf(out))
        val options = listOf("-nowarn", "-proc:none", "-Xmaxerrs", "100000")
        // The others are compiled only if the first needs them.
        files.setLocation(StandardLocation.SOURCE_PATH, listOf(sources.first().parentFile))
        val units = files.getJavaFileObjects(sources.first())
        return compiler.getTask(PrintWriter(messages, true), files, null, options, null, units).call().also {
            files.flush()
        }
    }

    override fun resultTypes(file: Class<*>) = emptyMap<String, String>()
}

/** The compiler in [jars]. Probes compile against its own standard library, and run on the check's. */
internal class Kotlinc(jars: List<File>) : Toolchain {
    private val stdlib = jars.single { it.name.startsWith("kotlin-stdlib-") }
    private val compiler = URLClassLoader(urls(jars), ClassLoader.getPlatformClassLoader())
        .loadClass("org.jetbrains.kotlin.cli.jvm.K2JVMCompiler")

    override val language = "Kotlin"
    override val name = "Kotlin ${stdlib.nameWithoutExtension.substringAfterLast(
        '-',
    )} on JDK ${Runtime.version().feature()}"
    override val extension = "kt"
    override val support = KotlinProbes.SUPPORT

    override fun probes(release: Api, build: Api) = KotlinProbes(release, build).all()

    override fun file(functions: Map<String, String>) = listOf(
        "@file:JvmName(\"Probes\") " +
            Type.KOTLIN_IMPORTS.filter { "firn" in it }.joinToString("") { "import $it.*; " },
    ) +
        functions.map { (function, code) -> "fun $function$code" }

    override fun compile(sources: List<File>, classPath: List<File>, out: File, messages: PrintStream): Boolean {
        val libraries = classPath.filterNot { it.name.startsWith("kotlin-") } + stdlib
        val options = listOf("-no-stdlib", "-no-reflect", "-nowarn", "-Xno-optimize", "-jvm-target", "17")
        val arguments = options + listOf("-cp", path(libraries), "-d", out.path) + sources.map { it.path }
        val exec = compiler.getMethod("exec", PrintStream::class.java, Array<String>::class.java)
        return exec.invoke(compiler.getConstructor().newInstance(), messages, arguments.toTypedArray()).toString() ==
            "OK"
    }

    override fun resultTypes(file: Class<*>) = (file.metadata() as KotlinClassMetadata.FileFacade).kmPackage.functions
        .associate { it.name to Type.of(it.returnType).inKotlin() }
}

private fun path(files: List<File>): String = files.joinToString(File.pathSeparator)
