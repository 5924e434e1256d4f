/** Firn's types for kotlinx.serialization. */
@org.jspecify.annotations.NullMarked
module dev.firn.serialization {
  requires transitive dev.firn;
  requires transitive kotlinx.serialization.core;

  exports dev.firn.serialization;
}
