package dev.firn.serialization

import dev.firn.ImmutableBiMap
import dev.firn.ImmutableCollection
import dev.firn.ImmutableDoubleArray
import dev.firn.ImmutableIntArray
import dev.firn.ImmutableList
import dev.firn.ImmutableListMultimap
import dev.firn.ImmutableLongArray
import dev.firn.ImmutableLongMap
import dev.firn.ImmutableMap
import dev.firn.ImmutableSet
import dev.firn.ImmutableSetMultimap
import dev.firn.ImmutableSortedMap
import dev.firn.ImmutableSortedSet
import dev.firn.ReadOnlyCollection
import dev.firn.ReadOnlyList
import dev.firn.ReadOnlyMap
import dev.firn.ReadOnlySet
import dev.firn.kotlin.immutableListOf
import dev.firn.kotlin.immutableSortedSetOf
import dev.firn.kotlin.map
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.serialization.Contextual
import kotlinx.serialization.Serializable
import kotlinx.serialization.SerializationException
import kotlinx.serialization.encodeToString
import kotlinx.serialization.json.Json
import kotlinx.serialization.serializer
import kotlin.reflect.typeOf

@Serializable
data class ByContext(@Contextual val rows: ImmutableMap<String, @Contextual ImmutableList<Circle?>>)

private val json = Json { serializersModule = FirnSerializersModule }

/** Finds the serializer both ways: as the compiler plugin does, and by reflection, as a framework does. */
private inline fun <reified T : Any> roundTrips(text: String) {
    val value = json.decodeFromString<T>(text)
    json.encodeToString(value) shouldBe text
    val found = FirnSerializersModule.serializer(typeOf<T>())
    json.encodeToString(found, json.decodeFromString(found, text) as T) shouldBe text
}

class FirnSerializersModuleTest :
    FunSpec({
        test("every type works at the root") {
            roundTrips<ImmutableListMultimap<Int, String?>>("""{"2":["b",null,"b"],"1":["a"]}""")
            roundTrips<ImmutableSetMultimap<String, Int>>("""{"b":[2,1]}""")
            roundTrips<ImmutableBiMap<String, Int>>("""{"b":2,"a":1}""")
            roundTrips<ImmutableLongMap<ImmutableIntArray>>("""{"-1":[2,1],"7":[]}""")
            roundTrips<ImmutableLongArray>("""[9223372036854775807]""")
            roundTrips<ImmutableDoubleArray>("""[-0.0,0.5]""")
            roundTrips<ImmutableCollection<String>>("""["a","b"]""")
            roundTrips<ImmutableList<String>>("""["a","b"]""")
            roundTrips<ImmutableSet<String>>("""["a","b"]""")
            roundTrips<ImmutableSortedSet<String>>("""["a","b"]""")
            roundTrips<ReadOnlyCollection<String>>("""["a","b"]""")
            roundTrips<ReadOnlyList<String>>("""["a","b"]""")
            roundTrips<ReadOnlySet<String>>("""["a","b"]""")
            roundTrips<ImmutableMap<Int, ImmutableSet<Int?>>>("""{"1":[2,null,1]}""")
            roundTrips<ImmutableSortedMap<Int, ImmutableSet<Int?>>>("""{"1":[2,null,1]}""")
            roundTrips<ReadOnlyMap<Int, ImmutableSet<Int?>>>("""{"1":[2,null,1]}""")
            roundTrips<List<ImmutableList<Int>>>("[[1]]")
            json.encodeToString(immutableListOf(1, 2).map { it }) shouldBe Json.encodeToString(listOf(1, 2))
        }

        test("a contextual property works") {
            roundTrips<ByContext>("""{"rows":{"a":[{"radius":1},null]}}""")
        }

        test("an order that would be lost is refused") {
            shouldThrow<SerializationException> {
                json.encodeToString(immutableSortedSetOf(1, 2).descendingSet())
            }.message shouldContain "another order"
        }
    })
