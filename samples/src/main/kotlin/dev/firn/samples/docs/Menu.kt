package dev.firn.samples.docs

import dev.firn.serialization.FirnSerializersModule
import dev.firn.serialization.SerializableImmutableList
import dev.firn.serialization.SerializableImmutableMap
import kotlinx.serialization.Serializable
import kotlinx.serialization.encodeToString
import kotlinx.serialization.json.Json

// example: kotlinx-json
@Serializable
internal data class Menu(val dishes: SerializableImmutableMap<String, SerializableImmutableList<Int?>>)

internal fun kotlinxJson() {
    val menu = Json.decodeFromString<Menu>("""{"dishes":{"soup":[4,null]}}""")
    println(menu.dishes.getValue("soup").adding(5)) // [4, null, 5]

    val json = Json { serializersModule = FirnSerializersModule }
    println(json.encodeToString(menu.dishes.keys)) // ["soup"]
}
// end
