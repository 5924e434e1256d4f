package dev.firn.samples.config

internal fun configReload() {
    // example: config-reload
    val config = serviceConfig(port = 8080) {
        route("/shop") {
            upstreams += listOf("shop-1", "shop-2")
            headers["Cache-Control"] = "no-store"
        }
        route("/old") { upstreams += "legacy" }
    }
    val service = Service(config)
    val diff = service.reload {
        it.edit {
            route("/shop") { upstreams += "shop-3" }
            route("/new") { upstreams += "beta" }
            this -= "/old"
        }
    }
    println("+${diff.added().keys} -${diff.removed().keys} ~${diff.changed().keys}") // +[/new] -[/old] ~[/shop]
    println(service.resolve("/shop")) // shop-3:8080
    // end
}
