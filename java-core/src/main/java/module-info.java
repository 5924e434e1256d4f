/** Read-only and immutable collections that Kotlin, too, sees as read-only. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // firn-kryo is built later.
module dev.firn {
  requires transitive kotlin.stdlib;
  requires static transitive com.google.errorprone.annotations;
  requires static transitive org.jspecify;

  exports dev.firn;
  exports dev.firn.internal.ops to
      dev.firn.kryo;
  exports dev.firn.internal.serial to
      dev.firn.kryo;
}
