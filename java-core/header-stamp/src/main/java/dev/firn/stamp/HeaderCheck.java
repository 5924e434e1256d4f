package dev.firn.stamp;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import kotlin.jvm.internal.markers.KMappedMarker;
import kotlin.metadata.Attributes;
import kotlin.metadata.ClassKind;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmClassifier;
import kotlin.metadata.KmFunction;
import kotlin.metadata.KmProperty;
import kotlin.metadata.KmType;
import kotlin.metadata.Modality;
import kotlin.metadata.Visibility;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMethodSignature;

/** Finds where the header and the Java interfaces disagree. */
final class HeaderCheck {

  private final Map<String, KmClass> header;
  private final ClassDirectory java;
  private final JavaOnly javaOnly;
  private final List<String> faults = new ArrayList<>();

  private HeaderCheck(Map<String, KmClass> header, ClassDirectory java, JavaOnly javaOnly) {
    this.header = header;
    this.java = java;
    this.javaOnly = javaOnly;
  }

  /** Throws if the two disagree, and names each place. */
  static void run(Build build) throws IOException {
    Map<String, KmClass> header = new ClassDirectory(build.headerClasses()).kotlinClasses();
    if (header.isEmpty()) {
      throw new IllegalStateException(
          "There is no Kotlin header in " + build.headerClasses() + ": build from the root");
    }
    List<String> faults =
        new HeaderCheck(
                header, new ClassDirectory(build.javaClasses()), new JavaOnly(build.javaOnly()))
            .faults();
    if (!faults.isEmpty()) {
      throw new IllegalStateException(
          "The Kotlin header and the Java interfaces disagree:\n  " + String.join("\n  ", faults));
    }
  }

  static boolean isPublic(KmClass type) {
    return Attributes.getVisibility(type) == Visibility.PUBLIC;
  }

  private List<String> faults() {
    header.forEach(
        (name, declared) -> {
          if (Attributes.getKind(declared) == ClassKind.COMPANION_OBJECT) {
            return;
          }
          if (!java.names().contains(name)) {
            faults.add(name + " is in the header, but not in Java");
          } else if (isPublic(declared)) {
            checkType(java.load(name), declared);
            checkMembers(java.load(name), declared);
          }
        });
    Set<String> packages =
        header.keySet().stream().map(HeaderCheck::packageOf).collect(Collectors.toSet());
    for (String name : java.names()) {
      if (packages.contains(packageOf(name))
          && !header.containsKey(name)
          && isApi(java.load(name))
          && !javaOnly.excuses(label(java.load(name)))) {
        faults.add(name + " is public in Java, but neither in the header nor listed as Java-only");
      }
    }
    javaOnly
        .stale()
        .forEach(
            name ->
                faults.add(
                    name + " is listed as Java-only, but the header leaves out no such thing"));
    return faults;
  }

  private void checkType(Class<?> type, KmClass declared) {
    expect(
        label(type) + " being sealed",
        type.isSealed(),
        Attributes.getModality(declared) == Modality.SEALED);
    expect(
        label(type) + "'s type parameters",
        Shapes.of(type.getTypeParameters()),
        new Shapes(declared).of(declared.getTypeParameters()));
    Set<String> javaParents = new TreeSet<>();
    for (Class<?> parent : type.getInterfaces()) {
      if (header.containsKey(parent.getName())) {
        javaParents.add(parent.getName());
      }
    }
    Set<String> kotlinParents = new TreeSet<>();
    for (KmType parent : declared.getSupertypes()) {
      String name =
          ((KmClassifier.Class) parent.getClassifier())
              .getName()
              .replace('.', '$')
              .replace('/', '.');
      if (header.containsKey(name)) {
        kotlinParents.add(name);
      } else if (KMappedMarker.class.isAssignableFrom(type)
          && name.matches("kotlin\\.collections\\.Mutable.*|java\\.util\\..*(Set|Map|List)")) {
        faults.add(label(type) + " is read-only, but the header has it extend " + name);
      }
    }
    expect(label(type) + "'s parents", javaParents, kotlinParents);
  }

  private void checkMembers(Class<?> type, KmClass declared) {
    Map<String, Function<Method, String>> members = members(declared, "");
    KmClass companion = header.get(type.getName() + "$Companion");
    if (companion != null) {
      members.putAll(members(companion, "static "));
    }
    for (Method method : type.getDeclaredMethods()) {
      if (method.isSynthetic() || !Modifier.isPublic(method.getModifiers())) {
        continue;
      }
      String key =
          (Modifier.isStatic(method.getModifiers()) ? "static " : "")
              + UntypedTwins.signatureOf(method);
      String name = label(type) + "." + method.getName();
      Function<Method, String> shape = members.remove(key);
      boolean mutator = method.isAnnotationPresent(Deprecated.class);
      if (shape != null && mutator) {
        faults.add(name + " is deprecated in Java, so the header must leave it out");
      } else if (shape != null) {
        expect(name + "'s types and nullness", Shapes.of(method), shape.apply(method));
      } else if (!mutator && !javaOnly.excuses(name)) {
        faults.add(
            label(type)
                + " has "
                + key
                + " in Java, but it is neither in the header nor listed as Java-only");
      }
    }
    members
        .keySet()
        .forEach(
            key -> faults.add(label(type) + " has " + key + " in the header, but not in Java"));
  }

  /**
   * Returns each member's shape, by the name and descriptor of the method that Kotlin will call.
   */
  private static Map<String, Function<Method, String>> members(KmClass declared, String prefix) {
    Map<String, Function<Method, String>> members = new TreeMap<>();
    for (KmFunction function : declared.getFunctions()) {
      JvmMethodSignature signature = requireNonNull(JvmExtensionsKt.getSignature(function));
      members.put(
          prefix + signature.getName() + signature.getDescriptor(),
          method -> new Shapes(declared).of(function, method));
    }
    for (KmProperty property : declared.getProperties()) {
      JvmMethodSignature getter = requireNonNull(JvmExtensionsKt.getGetterSignature(property));
      members.put(
          prefix + Getters.inJava(getter.getName()) + getter.getDescriptor(),
          method -> new Shapes(declared).of(property));
    }
    return members;
  }

  private void expect(String what, Object inJava, Object inHeader) {
    if (!inJava.equals(inHeader)) {
      faults.add(what + ": Java says " + inJava + ", but the header says " + inHeader);
    }
  }

  /**
   * Whether a class stands beside the API only because stored data names it: its parent is
   * internal.
   */
  static boolean isProxy(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    return parent != null
        && parent.getName().contains(".internal.")
        && !type.getName().contains(".internal.");
  }

  private static boolean isApi(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return Modifier.isPublic(type.getModifiers())
        && !type.isSynthetic()
        && !isProxy(type)
        && (outer == null || isApi(outer));
  }

  private static String packageOf(String name) {
    return name.substring(0, name.lastIndexOf('.') + 1);
  }

  private static String label(Class<?> type) {
    return type.getName().substring(packageOf(type.getName()).length()).replace('$', '.');
  }
}
