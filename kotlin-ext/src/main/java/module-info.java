/** Kotlin factories, operators, conversions and DSL for Firn. */
@org.jspecify.annotations.NullMarked
module dev.firn.kotlin {
  requires transitive dev.firn;

  exports dev.firn.kotlin;
}
