/** Firn's types for Kryo 4 and 5. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings({
  "requires-automatic",
  "requires-transitive-automatic"
}) // Kryo has only a module name.
module dev.firn.kryo {
  requires transitive dev.firn;
  requires dev.firn.adapters;
  requires transitive com.esotericsoftware.kryo;

  exports dev.firn.kryo;
}
