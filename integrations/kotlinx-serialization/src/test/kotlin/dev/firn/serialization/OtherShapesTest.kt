package dev.firn.serialization

import dev.firn.ImmutableListMultimap
import dev.firn.ImmutableMultimap
import dev.firn.ImmutableSetMultimap
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.serialization.Serializable
import kotlinx.serialization.SerializationException
import kotlinx.serialization.encodeToString
import kotlinx.serialization.json.Json

@Serializable
private data class Shapes(
    val lists: SerializableImmutableListMultimap<Int, String?>? = null,
    val sets: SerializableImmutableSetMultimap<String, Int>? = null,
    val pairs: SerializableImmutableBiMap<String, Int>? = null,
    val byId: SerializableImmutableLongMap<SerializableImmutableIntArray>? = null,
    val longs: SerializableImmutableLongArray? = null,
    val doubles: SerializableImmutableDoubleArray? = null,
)

@Serializable
private data class PlainShapes(
    val lists: Map<Int, List<String?>>? = null,
    val sets: Map<String, Set<Int>>? = null,
    val pairs: Map<String, Int>? = null,
    val byId: Map<Long, List<Int>>? = null,
    val longs: List<Long>? = null,
    val doubles: List<Double>? = null,
)

@Serializable
private data class Either(val values: SerializableImmutableMultimap<String, Int>)

private inline fun <reified T> outcome(text: String) = runCatching {
    Json.decodeFromString<T>(text).let { "$it ".substringAfter("(") + Json.encodeToString(it) }
}.toString()

class OtherShapesTest :
    FunSpec({
        test("each behaves as its plain type does") {
            val good = """{"lists":{"2":["b",null,"b"]},"sets":{"a":[2,1,2]},"pairs":{"b":1},"byId":{"7":[2,1]}}"""
            outcome<Shapes>(good) shouldContain "Success"
            listOf(good, """{"longs":[],"doubles":[1]}""", """{"longs":[null]}""", """{"byId":{"x":[]}}""").forEach {
                outcome<Shapes>(it) shouldBe outcome<PlainShapes>(it)
            }
        }

        test("either kind of multimap is written as it is, and read as a list multimap") {
            val json = Json { serializersModule = FirnSerializersModule }
            val lists = ImmutableListMultimap.of("a", 2, "a", 1)
            for (either in listOf(lists, ImmutableSetMultimap.of("a", 2, "a", 1))) {
                json.encodeToString<ImmutableMultimap<String, Int>>(either) shouldBe """{"a":[2,1]}"""
                json.decodeFromString<Either>(json.encodeToString(Either(either))).values shouldBe lists
            }
        }

        test("a bound value is refused with both keys") {
            shouldThrow<SerializationException> {
                Json.decodeFromString<Shapes>("""{"pairs":{"a":1,"b":1}}""")
            }.message shouldContain "key a, so the key b"
        }
    })
