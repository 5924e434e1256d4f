package dev.firn.jackson2

import com.fasterxml.jackson.annotation.JsonAnySetter
import com.fasterxml.jackson.module.kotlin.readValue
import dev.firn.ImmutableList
import dev.firn.ImmutableMap
import dev.firn.ImmutableSet
import dev.firn.ImmutableSortedMap
import dev.firn.ImmutableSortedSet
import dev.firn.ReadOnlyList
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import java.util.SortedMap
import java.util.SortedSet

class KotlinModuleTest {
    data class Firn(
        val list: ImmutableList<Int?> = ImmutableList.of(9),
        val map: ImmutableMap<Int, ImmutableSet<String>>,
        val sorted: ImmutableSortedMap<String, ImmutableSortedSet<Int>>?,
        val view: ReadOnlyList<CharSequence>?,
    )

    data class Plain(
        val list: List<Int?> = listOf(9),
        val map: Map<Int, LinkedHashSet<String>>,
        val sorted: SortedMap<String, SortedSet<Int>>?,
        val view: List<CharSequence>?,
    )

    data class Ranked(@SortedBy(FirnModuleTest.Down::class) val set: ImmutableSortedSet<Int>)

    private val mapper = Mappers.builder().build()

    private inline fun <reified T> outcome(json: String): String = try {
        mapper.readValue<T>(json).let { "$it".substringAfter("(") + mapper.writeValueAsString(it) }
    } catch (e: Exception) {
        e.javaClass.simpleName + Mappers.path(e)
    }

    @Test
    fun `a data class behaves as with Kotlin's own types`() {
        val whole = """{"list":[2,null],"map":{"2":["b","a"],"1":[]},"sorted":{"z":[2,1],"a":[]},"view":["v"]}"""
        assertEquals(listOf("b", "a"), mapper.readValue<Firn>(whole).map.getValue(2).toList())
        for (
        json in
        listOf(
            whole,
            """{"map":{}}""",
            "{}",
            """{"map":null}""",
            """{"list":["x"],"map":{}}""",
            """{"map":{"1":null}}""",
        )
        ) {
            assertEquals(outcome<Plain>(json), outcome<Firn>(json), json)
        }
    }

    @Test
    fun `a constructor's property can name its comparator`() {
        assertEquals("""set=[3, 2, 1]){"set":[3,2,1]}""", outcome<Ranked>("""{"set":[1,3,2]}"""))
    }

    data class Open(val id: Int = 5, @JsonAnySetter val rest: ImmutableMap<String, Int>)

    @Test
    fun `a constructor's parameter can take the unknown properties`() {
        assertEquals(Open(5, ImmutableMap.of("a", 1)), mapper.readValue<Open>("""{"a":1}"""))
        assertEquals(Open(1, ImmutableMap.of()), mapper.readValue<Open>("""{"id":1}"""))
    }
}
