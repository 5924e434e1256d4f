@file:JvmName("Main")

package app

import dev.firn.kotlin.groupBy
import dev.firn.kotlin.immutableListOf
import dev.firn.kotlin.plus
import dev.firn.serialization.SerializableImmutableList
import dev.firn.serialization.SerializableImmutableMap
import kotlinx.serialization.Serializable
import kotlinx.serialization.encodeToString
import kotlinx.serialization.json.Json

@Serializable
data class Groups(val byParity: SerializableImmutableMap<Int, SerializableImmutableList<Int>>)

fun main() {
    val groups = Groups((immutableListOf(1, 2) + 3).groupBy { it % 2 })
    println(Json.decodeFromString<Groups>(Json.encodeToString(groups)).byParity)
}
