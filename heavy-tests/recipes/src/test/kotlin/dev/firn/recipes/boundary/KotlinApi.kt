package dev.firn.recipes.boundary

import dev.firn.ImmutableList

/** Kotlin's own List is java.util.List in a class file. */
class KotlinLeak(val names: List<String>)

data class KotlinSound(val names: ImmutableList<String>) {
    internal fun plain(): List<String> = names
}

enum class KotlinEnum { ONE }
