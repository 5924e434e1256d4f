// recipe
plugins {
    kotlin("jvm") version "2.4.21"
    application
}

repositories {
    mavenLocal()
    mavenCentral()
}

dependencies {
    implementation(platform("dev.firn:firn-bom:0.2.0"))
    implementation("dev.firn:firn-kotlin")
}
// end

application { mainClass = "app.MainKt" }
