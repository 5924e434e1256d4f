/** Firn's types for Jackson 2. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The digit is Jackson's version, not ours.
module dev.firn.jackson2 {
  requires transitive com.fasterxml.jackson.databind;
  requires transitive dev.firn;
  requires dev.firn.adapters;

  exports dev.firn.jackson2;

  provides com.fasterxml.jackson.databind.Module with
      dev.firn.jackson2.FirnModule;
}
