package dev.firn.recipes

import dev.firn.ImmutableList
import javax.inject.Inject

// recipe
class Pipeline @Inject constructor(val steps: ImmutableList<@JvmSuppressWildcards Runnable>)
// end

class WildPipeline(val steps: ImmutableList<Runnable>)
