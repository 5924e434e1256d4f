/** Firn's types for Jackson 3. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The digit is Jackson's version, not ours.
module dev.firn.jackson3 {
  requires transitive tools.jackson.databind;
  requires transitive dev.firn;
  requires dev.firn.adapters;

  exports dev.firn.jackson3;

  provides tools.jackson.databind.JacksonModule with
      dev.firn.jackson3.FirnModule;
}
