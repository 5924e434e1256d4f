@file:OptIn(ExperimentalSerializationApi::class)

package dev.firn.serialization

import dev.firn.ImmutableSortedMap
import dev.firn.ImmutableSortedSet
import dev.firn.kotlin.asReadOnly
import dev.firn.kotlin.lazyReadOnlyMap
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.Serializable
import kotlinx.serialization.SerializationException
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.decodeFromByteArray
import kotlinx.serialization.encodeToByteArray
import kotlinx.serialization.encodeToString
import kotlinx.serialization.json.Json
import kotlinx.serialization.protobuf.ProtoBuf

@Serializable sealed interface Shape

@Serializable data class Circle(val radius: Int) : Shape

@Serializable
data class Firn(
    val list: SerializableImmutableList<Shape>,
    val set: SerializableImmutableSet<Int>,
    val map: SerializableImmutableMap<Int, String>,
    val collection: SerializableImmutableCollection<String>,
    val sortedSet: SerializableImmutableSortedSet<Int>,
    val sortedMap: SerializableImmutableSortedMap<String, Int>,
    val listView: SerializableReadOnlyList<Int>,
    val setView: SerializableReadOnlySet<Int>,
    val mapView: SerializableReadOnlyMap<Int, Int>,
    val collectionView: SerializableReadOnlyCollection<Int>,
)

@Serializable
data class Plain(
    val list: List<Shape>,
    val set: Set<Int>,
    val map: Map<Int, String>,
    val collection: Collection<String>,
    val sortedSet: Set<Int>,
    val sortedMap: Map<String, Int>,
    val listView: List<Int>,
    val setView: Set<Int>,
    val mapView: Map<Int, Int>,
    val collectionView: Collection<Int>,
)

@Serializable
data class Nested(
    val rows: SerializableImmutableMap<String, SerializableImmutableList<SerializableImmutableSet<Int?>?>>?,
)

@Serializable data class FirnRuns(val numbers: SerializableImmutableList<Int>, val between: Int)

@Serializable data class PlainRuns(val numbers: List<Int>, val between: Int)

object DownSet : ImmutableSortedSetSerializer<Int>(Int.serializer()) {
    override val comparator: Comparator<Int> = reverseOrder()
}

object DownMap : ImmutableSortedMapSerializer<Int, Int>(Int.serializer(), Int.serializer()) {
    override val comparator: Comparator<Int> = reverseOrder()
}

@Serializable
data class Ranked(
    @Serializable(DownSet::class) val set: ImmutableSortedSet<Int>,
    @Serializable(DownMap::class) val map: ImmutableSortedMap<Int, Int>,
)

class SerializersTest :
    FunSpec({
        fun plain(numbers: List<Int>) = Plain(
            numbers.map(::Circle),
            numbers.toSet(),
            numbers.associateWith { "v" },
            numbers.map { "$it" },
            numbers.toSortedSet(),
            numbers.associateBy { "$it" }.toSortedMap(),
            numbers,
            numbers.toSet(),
            numbers.associateWith { it },
            numbers,
        )

        test("every type has the wire form of the stdlib's, in JSON and in protocol buffers") {
            for (plain in listOf(emptyList(), listOf(3, 1, 3, 2)).map(::plain)) {
                val json = Json.encodeToString(plain)
                val bytes = ProtoBuf.encodeToByteArray(plain)
                for (firn in listOf(Json.decodeFromString<Firn>(json), ProtoBuf.decodeFromByteArray<Firn>(bytes))) {
                    "$firn".removePrefix("Firn") shouldBe "$plain".removePrefix("Plain")
                    val viewing =
                        firn.copy(listView = plain.listView.asReadOnly(), mapView = lazyReadOnlyMap { plain.mapView })
                    Json.encodeToString(viewing) shouldBe json
                    ProtoBuf.encodeToByteArray(viewing) shouldBe bytes
                }
            }
        }

        test("protocol buffers merges the scattered runs of a field only for its own collections") {
            val bytes = listOf(1, 2).map {
                ProtoBuf.encodeToByteArray(PlainRuns(listOf(it), 0))
            }.reduce(ByteArray::plus)
            ProtoBuf.decodeFromByteArray<PlainRuns>(bytes).numbers shouldBe listOf(1, 2)
            ProtoBuf.decodeFromByteArray<FirnRuns>(bytes).numbers shouldBe listOf(2)
        }

        test("nested types keep their order and their nulls") {
            for (json in listOf("""{"rows":{"b":[[2,null,1],null],"a":[]}}""", """{"rows":null}""")) {
                Json.encodeToString(Json.decodeFromString<Nested>(json)) shouldBe json
            }
            shouldThrow<SerializationException> {
                Json.decodeFromString<Nested>("""{"rows":{"b":[["x"]]}}""")
            }.message shouldContain
                "$.rows['b'][0][0]"
        }

        test("a comparator is kept if a serializer names it, and is never silently lost") {
            val ranked = Json.decodeFromString<Ranked>("""{"set":[1,3],"map":{"1":1,"2":2}}""")
            Json.encodeToString(ranked.copy(set = ranked.set.adding(2))) shouldBe
                """{"set":[3,2,1],"map":{"2":2,"1":1}}"""
            shouldThrow<SerializationException> {
                Json.encodeToString(ImmutableSortedSetSerializer(Int.serializer()), ranked.set)
            }.message shouldContain "override comparator"
            shouldThrow<SerializationException> {
                Json.encodeToString(DownMap, ranked.map.descendingMap())
            }.message shouldContain
                "override comparator"
            shouldThrow<SerializationException> {
                Json.decodeFromString(ImmutableSortedSetSerializer(Circle.serializer()), """[{"radius":1}]""")
            }.message shouldContain "compared"
        }
    })
