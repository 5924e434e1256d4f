/** Firn's types for Moshi. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings({
  "requires-automatic",
  "requires-transitive-automatic"
}) // Moshi has only a module name.
module dev.firn.moshi {
  requires transitive dev.firn;
  requires dev.firn.adapters;
  requires transitive com.squareup.moshi;

  exports dev.firn.moshi;
}
