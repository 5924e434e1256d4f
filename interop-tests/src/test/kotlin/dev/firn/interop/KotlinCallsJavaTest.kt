package dev.firn.interop

import dev.firn.ImmutableList
import dev.firn.ImmutableMap
import dev.firn.ImmutableSet
import dev.firn.ReadOnlyMap
import dev.firn.kotlin.asReadOnly
import dev.firn.kotlin.buildImmutableList
import dev.firn.kotlin.immutableListOf
import dev.firn.kotlin.plus
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import java.util.stream.Stream

class KotlinCallsJavaTest :
    FunSpec({
        test("Kotlin reads and updates what Java made") {
            var groups = JavaSide.nested()
            groups += "odd" to groups.getValue("odd") + 5
            "$groups" shouldBe "{odd=[1, 3, 5], even=[2]}"
            val keys: ImmutableSet<String> = groups.keys
            keys.adding("none").size shouldBe 3
            JavaSide.Team("a", immutableListOf("x")).members() shouldBe listOf("x")
        }

        test("Java writes through Kotlin's own list, but not through Firn's") {
            val lens = listOf("a", "b")
            JavaSide.overwrite(lens)
            lens shouldBe listOf("oops", "b")
            val source = mutableListOf("a")
            shouldThrow<UnsupportedOperationException> { JavaSide.overwrite(source.asReadOnly()) }
            source shouldBe listOf("a")
        }

        test("a call goes to Java and back, and Java can fill Kotlin's builder") {
            JavaSide.throughKotlin(listOf("a")) shouldBe listOf("A", "from Kotlin", "from Java")
            buildImmutableList { JavaSide.fill(this) } shouldBe listOf("a", "b")
        }

        test("Java's static factories can be called") {
            ImmutableList.of(1, 2) shouldBe ImmutableList.fill(2) { it + 1 }
            ImmutableSet.copyOf(listOf(1, 1)) shouldBe setOf(1)
            Stream.of("a").collect(ImmutableMap.collector({ it }, { it.length })) shouldBe ImmutableMap.of("a", 1)
            ReadOnlyMap.viewOf(mapOf(1 to 2)).entries.single().value shouldBe 2
        }
    })
