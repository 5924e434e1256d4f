/** Read-only and immutable collections that Kotlin, too, sees as read-only. */
@org.jspecify.annotations.NullMarked
module dev.firn {
  requires transitive kotlin.stdlib;
  requires static transitive com.google.errorprone.annotations;
  requires static transitive org.jspecify;

  exports dev.firn;
}
