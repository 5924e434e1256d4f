package dev.firn.spring

import dev.firn.ImmutableList
import dev.firn.ImmutableMap
import dev.firn.ImmutableSet
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.springframework.boot.context.properties.ConfigurationProperties
import org.springframework.boot.context.properties.EnableConfigurationProperties

class DataClassTest {
    @ConfigurationProperties("app")
    data class Settings(
        val ports: ImmutableList<Int> = ImmutableList.of(80),
        val groups: ImmutableMap<String, ImmutableSet<CharSequence>>,
        val missing: ImmutableList<String>?,
    )

    @EnableConfigurationProperties(Settings::class)
    internal data class Service(val steps: ImmutableList<InjectionTest.Step>)

    @Test
    fun `defaults and wildcards work in properties and in injection`() {
        Apps.of(Service::class.java, InjectionTest.Steps::class.java).run("--app.groups.k=b,a").use { context ->
            assertEquals(
                "Settings(ports=[80], groups={k=[b, a]}, missing=null)",
                "${context.getBean(Settings::class.java)}",
            )
            val steps = context.getBean(Service::class.java).steps
            assertEquals(listOf("first", "second", "third"), steps.map { (it as InjectionTest.Named).name })
        }
    }
}
