package dev.firn.interop

import dev.firn.ImmutableList
import dev.firn.ImmutableMap
import dev.firn.interop.walk.firnApi
import dev.firn.interop.walk.firnClasses
import dev.firn.kotlin.immutableListMultimapOf
import dev.firn.kotlin.immutableListOf
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeUnique
import io.kotest.matchers.collections.shouldContain
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe
import kotlin.reflect.KFunction
import kotlin.reflect.KProperty
import kotlin.reflect.full.declaredFunctions
import kotlin.reflect.full.declaredMembers
import kotlin.reflect.full.memberProperties
import kotlin.reflect.jvm.javaGetter
import kotlin.reflect.jvm.javaMethod

class KotlinReflectTest :
    FunSpec({
        test("kotlin-reflect reads the members of every public type and every form") {
            val types = firnClasses.filter { type -> !type.isSynthetic && firnApi.any { it.isAssignableFrom(type) } }
            types shouldContain immutableListMultimapOf(1 to 2).javaClass
            val failures = types.mapNotNull { type ->
                runCatching {
                    (type.kotlin.members + type.kotlin.memberProperties).map {
                        "$it ${it.parameters} ${it.annotations}"
                    }
                }.exceptionOrNull()?.let { "${type.name}: $it" }
            }
            failures.joinToString("\n") shouldBe ""
        }

        test("a reference to a typed query can be reflected on, since no two declarations name one method") {
            for (type in firnApi.filter { it.isAnnotationPresent(Metadata::class.java) }) {
                type.kotlin.declaredFunctions.map { it.javaMethod }.shouldBeUnique()
            }
            val removing = immutableListOf(1, 2)::removing
            removing.parameters.map { it.name } shouldBe listOf("element")
            removing.call(1) shouldBe listOf(2)
        }

        test("kotlin-reflect finds the Java method behind every member of the header") {
            for (type in firnApi.filter { it.isAnnotationPresent(Metadata::class.java) }) {
                for (member in type.kotlin.declaredMembers) {
                    withClue(member) {
                        (if (member is KProperty) member.javaGetter else (member as KFunction).javaMethod) shouldNotBe
                            null
                    }
                }
            }
            ImmutableMap<Int, Int>::keys.getter.call(ImmutableMap.of(1, 2)) shouldBe setOf(1)
        }

        test("kotlin-reflect names the subclasses that Java permits") {
            for (type in firnApi.filter { it.isSealed }) {
                type.kotlin.sealedSubclasses.map { it.java }.toSet() shouldBe type.permittedSubclasses.toSet()
            }
        }

        test("kotlin-reflect sees the header") {
            ImmutableList::class.typeParameters.single().variance shouldBe kotlin.reflect.KVariance.OUT
            ImmutableList::class.members.none { it.name == "add" } shouldBe true
        }
    })
