package dev.firn.stamp;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import kotlin.Metadata;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmClassifier;
import kotlin.metadata.KmFunction;
import kotlin.metadata.KmType;
import kotlin.metadata.KmTypeParameter;
import kotlin.metadata.KmVariance;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.KotlinClassMetadata;

/**
 * Where Java takes any object as an element or key, the header takes the collection's own type, so
 * that the literal in {@code removing(7)} becomes a {@code Long} where it should. Any other
 * argument needs a second declaration of that one method, {@code <T> removing(element: T)}. The
 * Kotlin compiler would refuse it as a clash, so it is derived here. It is generic because the two
 * would otherwise be ambiguous for a collection of {@code Any?}.
 */
final class UntypedTwins {
  /** Above the ids of the type parameters that any class or function declares. */
  private static final int FIRST_ID = 100;

  private UntypedTwins() {}

  /** Whether a parameter of {@code method} is an {@code Object}, or an iterable of anything. */
  static boolean takesAnything(Method method, int parameter) {
    Type type = method.getGenericParameterTypes()[parameter];
    return !Modifier.isStatic(method.getModifiers())
        && (type.equals(Object.class) || type.getTypeName().equals("java.lang.Iterable<?>"));
  }

  /** Returns the type parameter that {@code type} is, or is an iterable of. */
  static KmType elementOf(KmType type) {
    return type.getArguments().isEmpty() || type.getArguments().get(0).getType() == null
        ? type
        : requireNonNull(type.getArguments().get(0).getType());
  }

  /** Returns {@code header}, which agrees with {@code java}, with a twin for each such method. */
  static Metadata addedTo(Metadata header, Class<?> java) {
    KotlinClassMetadata.Class result = read(header);
    for (KmFunction twin : read(header).getKmClass().getFunctions()) {
      String signature = String.valueOf(JvmExtensionsKt.getSignature(twin));
      Arrays.stream(java.getDeclaredMethods())
          .filter(method -> signatureOf(method).equals(signature))
          .forEach(method -> addIfUntyped(twin, method, result.getKmClass()));
    }
    return result.write();
  }

  static String signatureOf(Method method) {
    return method.getName()
        + MethodType.methodType(method.getReturnType(), method.getParameterTypes())
            .toMethodDescriptorString();
  }

  private static KotlinClassMetadata.Class read(Metadata header) {
    return (KotlinClassMetadata.Class) KotlinClassMetadata.readStrict(header);
  }

  private static void addIfUntyped(KmFunction twin, Method method, KmClass owner) {
    int id = FIRST_ID;
    for (int i = 0; i < method.getParameterCount(); i++) {
      if (takesAnything(method, i)) {
        twin.getTypeParameters()
            .add(new KmTypeParameter(i == 0 ? "T" : "T" + i, id, KmVariance.INVARIANT));
        KmType element = elementOf(twin.getValueParameters().get(i).getType());
        element.setClassifier(new KmClassifier.TypeParameter(id++));
        JvmExtensionsKt.getAnnotations(element).clear();
      }
    }
    if (id > FIRST_ID) {
      owner.getFunctions().add(twin);
    }
  }
}
