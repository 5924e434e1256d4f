package dev.firn.stamp;

import java.util.List;
import kotlin.Metadata;
import kotlin.metadata.jvm.KotlinClassMetadata;

/**
 * Kotlin must know every subclass of a sealed type, or it would take a {@code when} over the public
 * ones for exhaustive. The header cannot declare those in other packages, so Java's list is copied.
 */
final class SealedSubclasses {
  private SealedSubclasses() {}

  static Metadata namedIn(Metadata header, Class<?> java) {
    if (!java.isSealed()) {
      return header;
    }
    KotlinClassMetadata.Class result =
        (KotlinClassMetadata.Class) KotlinClassMetadata.readStrict(header);
    List<String> names = result.getKmClass().getSealedSubclasses();
    names.clear();
    for (Class<?> subclass : java.getPermittedSubclasses()) {
      names.add(subclass.getName().replace('.', '/').replace('$', '.'));
    }
    return result.write();
  }
}
