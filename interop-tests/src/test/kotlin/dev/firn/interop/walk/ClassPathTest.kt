package dev.firn.interop.walk

import dev.firn.interop.annotations
import dev.firn.interop.firnCore
import dev.firn.interop.homeOf
import dev.firn.interop.jdkTool
import dev.firn.interop.path
import dev.firn.interop.scratch
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldContainExactlyInAnyOrder
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import java.lang.reflect.Method
import java.lang.reflect.Modifier
import java.util.Arrays

fun isValue(type: Class<*>) = publicTypes(type).any {
    it.packageName == "dev.firn" && it.simpleName.matches(Regex("(ReadOnly|Immutable).*"))
}

/** On the class path, the public classes of the unexported packages can be named. The promise holds all the same. */
class ClassPathTest :
    FunSpec({
        val internal = firnPublic.filterNot { it in firnApi || it.isAnnotation }
        val (structures, others) = internal.partition { ".structure" in it.name }
        fun isFirns(type: Class<*>) = firnApi.any { it.isSealed && it.isAssignableFrom(type) }
        val statics = others.flatMap(::publicMethods).filter { Modifier.isStatic(it.modifiers) }
        fun Method.callWith(argument: Any, element: Any?): Any? {
            val index = parameterTypes.indexOfFirst { it != Any::class.java && it.isInstance(argument) }
            return runCatching {
                invoke(null, *Arguments(element).of(this, 1).also { it[index] = argument })
            }.getOrNull()
        }

        test("no class is open, nor anything that descends from a type of the API") {
            fun open(type: Class<*>): List<Class<*>> = when {
                type.isSealed -> type.permittedSubclasses.flatMap(::open)
                else -> listOfNotNull(type.takeUnless { Modifier.isFinal(it.modifiers) })
            }
            firnApi.filter { it.isSealed }.flatMap(::open) shouldBe emptyList()
            // Whoever implements one of these has made a thing of their own, which no Firn value takes in.
            internal.flatMap(::open).map { it.simpleName }.distinct() shouldContainExactlyInAnyOrder
                listOf("ReadOnlyIterator", "ReadOnlyListIterator", "Editor", "Cursor", "Difference")
        }

        test("javac refuses a subclass of each, and cannot make a proxy") {
            val closed = internal.filter { it.isSealed || !it.isInterface }
            val lines = closed.mapIndexed { index, type ->
                "abstract class Mine$index ${if (type.isInterface) "implements" else "extends"} ${type.canonicalName} {}"
            } + "class Proxy { Object made = new dev.firn.SerialList<>(dev.firn.ImmutableList.of()); }"
            val source = scratch("java").resolve("Bad.java").apply { writeText(lines.joinToString("\n")) }
            val libraries = path(listOf(firnCore, homeOf(Unit::class.java)) + annotations)
            val (_, output) = jdkTool("javac", "-XDrawDiagnostics", "-Xmaxerrs", 999, "-cp", libraries, source)
            val refused = Regex("""Bad.java:(\d+):\d+: compiler.err.(cant.inherit.from|cant.resolve)""").findAll(output)
            lines - refused.map { lines[it.groupValues[1].toInt() - 1] }.toSet() shouldBe emptyList()
        }

        test("no public member makes a value of a structure, or gives a structure or an array away") {
            others.filter(::isFirns).flatMap { it.constructors.toList() } shouldBe emptyList()
            val members = others.flatMap(::publicMethods)
            members.filter { method -> structures.any { it.name in method.genericReturnType.typeName } } shouldBe
                emptyList()
            members.filter { method -> method.parameterTypes.any { it in structures } } shouldBe emptyList()
            internal.flatMap { it.fields.toList() }.filter { field ->
                !Modifier.isFinal(field.modifiers) || (field.type.isArray && (field.get(null) as Array<*>).isNotEmpty())
            } shouldBe emptyList()
        }

        test("no factory keeps or changes an array") {
            var made = 0
            for (method in statics.filter { isValue(it.returnType) && Array<Any>::class.java in it.parameterTypes }) {
                val array = arrayOf<Any?>("d", "c", "b", "a")
                val arguments = method.parameterTypes.map { if (it.isArray) array else null }
                val value = method.invoke(null, *arguments.toTypedArray())
                val before = "$value"
                withClue(method) { array.toList() shouldBe listOf("d", "c", "b", "a") }
                array.fill("z")
                withClue(method) { "$value" shouldBe before }
                made++
            }
            made shouldBeGreaterThan 5
        }

        test("nothing that a static method makes of a value leads back into it") {
            var results = 0
            for (root in roots(3)) {
                val before = "${root.source} ${root.value}"
                for (method in statics) {
                    val result = method.callWith(root.value, root.element) ?: continue
                    results++
                    (result as? Array<*>)?.let { Arrays.fill(it, null) }
                    (result as? MutableCollection<*>)?.clear()
                    (result as? MutableMap<*, *>)?.clear()
                    withClue("$method on ${root.name}") { "${root.source} ${root.value}" shouldBe before }
                }
            }
            results shouldBeGreaterThan 1000
        }
    })
