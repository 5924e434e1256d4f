/** What Firn's adapters share. It is for them alone, and may change in any release. */
@org.jspecify.annotations.NullMarked
module dev.firn.adapters {
  requires transitive dev.firn;

  exports dev.firn.adapters;
}
