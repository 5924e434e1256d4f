package dev.firn.samples.config

import dev.firn.ImmutableList
import dev.firn.ImmutableMap
import dev.firn.kotlin.FirnDsl
import dev.firn.kotlin.buildImmutableMap
import dev.firn.kotlin.mutate
import dev.firn.samples.config.ServiceConfig.Route

internal typealias Routes = (@FirnDsl ImmutableMap.Builder<String, Route>).() -> Unit

/** The inside of a `route` block. */
internal class RouteScope {
    val upstreams: ImmutableList.Builder<String> = ImmutableList.builder()
    val headers: ImmutableMap.Builder<String, String> = ImmutableMap.builder()
}

internal fun serviceConfig(port: Int, routes: Routes): ServiceConfig = ServiceConfig(port, buildImmutableMap(routes))

internal fun ServiceConfig.edit(edits: Routes): ServiceConfig = ServiceConfig(port, routes.mutate(edits))

internal fun ImmutableMap.Builder<String, Route>.route(path: String, block: (@FirnDsl RouteScope).() -> Unit) {
    val scope = RouteScope().apply(block)
    this[path] = Route(scope.upstreams.build(), scope.headers.build())
}
