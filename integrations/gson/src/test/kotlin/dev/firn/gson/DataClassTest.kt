package dev.firn.gson

import com.google.gson.GsonBuilder
import dev.firn.ImmutableList
import dev.firn.ImmutableMap
import dev.firn.ImmutableSet
import dev.firn.ImmutableSortedSet
import dev.firn.ReadOnlyList
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

class DataClassTest {
    data class Firn(
        val list: ImmutableList<Int?> = ImmutableList.of(9),
        val map: ImmutableMap<Int, ImmutableSet<String>>,
        val views: List<ReadOnlyList<Any>>?,
        val sorted: ImmutableSortedSet<String>?,
    )

    data class Plain(
        val list: List<Int?> = listOf(9),
        val map: Map<Int, Set<String>>,
        val views: List<List<Any>>?,
        val sorted: Set<String>?,
    )

    private val gson = GsonBuilder().registerTypeAdapterFactory(FirnTypeAdapterFactory()).create()

    private fun <T> read(type: Class<T>, json: String) = gson.fromJson(json, type).let { it to gson.toJson(it) }

    private fun outcome(type: Class<*>, json: String) =
        runCatching { "${read(type, json)}".substringAfter("list=") }.getOrElse { "$it" }

    @Test
    fun `a data class behaves as with Kotlin's own types`() {
        val whole = """{"list":[2,null],"map":{"2":["b","a"],"1":[]},"views":[["v"]],"sorted":["a","b"]}"""
        assertEquals(listOf("b", "a", "c"), read(Firn::class.java, whole).first.map.getValue(2).adding("c").toList())
        for (json in listOf(whole, """{"map":{}}""", "{}", """{"map":null}""", """{"list":["x"],"map":{}}""")) {
            assertEquals(outcome(Plain::class.java, json), outcome(Firn::class.java, json), json)
        }
    }
}
