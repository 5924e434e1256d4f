package dev.firn.stamp;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import kotlin.Metadata;
import kotlin.metadata.KmProperty;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMethodSignature;
import kotlin.metadata.jvm.KotlinClassMetadata;
import org.objectweb.asm.tree.AnnotationNode;

/**
 * Kotlin compiles a use of a map's {@code keys} to a call of {@code keySet}, and so on, but records
 * the getter as {@code getKeys}. kotlin-reflect goes by the record, and fails on a method that is
 * not there.
 */
final class MapGetters {
  private static final Map<String, String> IN_JAVA =
      Map.of("keys", "keySet", "entries", "entrySet", "values", "values");

  private MapGetters() {}

  /** Returns the Java method that stands for {@code property}. */
  static JvmMethodSignature of(KmProperty property) {
    JvmMethodSignature recorded = requireNonNull(JvmExtensionsKt.getGetterSignature(property));
    return new JvmMethodSignature(
        IN_JAVA.getOrDefault(property.getName(), recorded.getName()), recorded.getDescriptor());
  }

  /**
   * Corrects the record in {@code annotation}, which is {@code metadata} as it stands in a class
   * file.
   */
  static void correct(AnnotationNode annotation, Metadata metadata) {
    KotlinClassMetadata.Class type =
        (KotlinClassMetadata.Class) KotlinClassMetadata.readStrict(metadata);
    type.getKmClass()
        .getProperties()
        .forEach(property -> JvmExtensionsKt.setGetterSignature(property, of(property)));
    Metadata corrected = type.write();
    annotation.values.set(annotation.values.indexOf("d1") + 1, List.of(corrected.d1()));
    annotation.values.set(annotation.values.indexOf("d2") + 1, List.of(corrected.d2()));
  }
}
