package dev.firn.recipes

import dev.firn.ImmutableList
import dev.firn.kotlin.associateWith
import dev.firn.serialization.FirnSerializersModule
import io.ktor.client.request.post
import io.ktor.client.request.setBody
import io.ktor.client.statement.bodyAsText
import io.ktor.http.ContentType
import io.ktor.http.HttpStatusCode
import io.ktor.http.contentType
import io.ktor.serialization.kotlinx.json.json
import io.ktor.server.application.Application
import io.ktor.server.application.install
import io.ktor.server.plugins.contentnegotiation.ContentNegotiation
import io.ktor.server.request.receive
import io.ktor.server.response.respond
import io.ktor.server.routing.post
import io.ktor.server.routing.routing
import io.ktor.server.testing.testApplication
import kotlinx.serialization.json.Json
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

private fun Application.words() {
    // recipe
    install(ContentNegotiation) { json(Json { serializersModule = FirnSerializersModule }) }
    routing {
        post("/lengths") { call.respond(call.receive<ImmutableList<String>>().associateWith { it.length }) }
    }
    // end
}

class KtorTest {
    @Test
    fun `a body is received and sent as a Firn type`() = testApplication {
        application { words() }
        suspend fun send(body: String) = client.post("/lengths") {
            contentType(ContentType.Application.Json)
            setBody(body)
        }
        assertEquals("""{"tea":3,"a":1}""", send("""["tea","a"]""").bodyAsText())
        assertEquals(HttpStatusCode.BadRequest, send("""["tea",""").status)
    }
}
