/** Firn's types for Gson. */
@org.jspecify.annotations.NullMarked
module dev.firn.gson {
  requires transitive dev.firn;
  requires dev.firn.adapters;
  requires transitive com.google.gson;

  exports dev.firn.gson;
}
