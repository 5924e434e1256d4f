package dev.firn.stamp;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kotlin.Metadata;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmClassifier;
import kotlin.metadata.KmFunction;
import kotlin.metadata.KmType;
import kotlin.metadata.KmTypeParameter;
import kotlin.metadata.KmVariance;
import kotlin.metadata.jvm.JvmAttributes;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMethodSignature;
import kotlin.metadata.jvm.KotlinClassMetadata;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Where Java takes any object as an element or key, the header takes the collection's own type, so
 * that the literal in {@code removing(7)} becomes a {@code Long} where it should. That type is
 * nullable, so that Kotlin does not check a value from Java for null. Any other argument needs a
 * second declaration of that one method, its twin, {@code <T> removing(element: T)}. The Kotlin
 * compiler would refuse it as a clash, so it is derived here. It is generic because the two would
 * otherwise be ambiguous for a collection of {@code Any?}.
 *
 * <p>A method with two such parameters has a twin for each alone, so that the other keeps its type,
 * and one for both. That one has a low priority, since it would tie with the others where a key or
 * a value is {@code Any}.
 *
 * <p>Kotlin compiles a call of a twin to the Java method. But kotlin-reflect fails on two
 * declarations of one method, so each twin's metadata names a stand-in that is hidden from javac.
 */
final class UntypedTwins {
  /** Above the ids of the type parameters that any class or function declares. */
  private static final int FIRST_ID = 100;

  private static final String STAND_IN = "$untyped";
  private static final String LOW_PRIORITY = "Lkotlin/internal/LowPriorityInOverloadResolution;";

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

  /**
   * Returns {@code header}, which agrees with {@code java}, with the twins of each such method.
   * Their stand-ins are added to {@code node}, the class file of {@code java}.
   */
  static Metadata addedTo(Metadata header, Class<?> java, ClassNode node) {
    node.methods.removeIf(method -> method.name.contains(STAND_IN));
    KotlinClassMetadata.Class result = read(header);
    List<KmFunction> functions = result.getKmClass().getFunctions();
    for (int index = 0, declared = functions.size(); index < declared; index++) {
      int untyped = untypedParameters(functions.get(index), java);
      for (int subset = 1; subset <= untyped; subset++) {
        if ((subset & untyped) == subset) {
          // Reading the header again is the one way to copy a function.
          KmFunction twin = read(header).getKmClass().getFunctions().get(index);
          loosen(twin, subset);
          node.methods.add(standIn(twin, subset, node.name));
          functions.add(twin);
        }
      }
    }
    return result.write();
  }

  /** Returns the name of the Java method that a stand-in calls, and any other name as it is. */
  static String inJava(String name) {
    return name.contains(STAND_IN) ? name.substring(0, name.indexOf(STAND_IN)) : name;
  }

  static String signatureOf(Method method) {
    return method.getName()
        + MethodType.methodType(method.getReturnType(), method.getParameterTypes())
            .toMethodDescriptorString();
  }

  private static KotlinClassMetadata.Class read(Metadata header) {
    return (KotlinClassMetadata.Class) KotlinClassMetadata.readStrict(header);
  }

  /** Returns a bit for each parameter of {@code function} that takes anything in Java. */
  private static int untypedParameters(KmFunction function, Class<?> java) {
    String signature = String.valueOf(JvmExtensionsKt.getSignature(function));
    return Arrays.stream(java.getDeclaredMethods())
        .filter(method -> signatureOf(method).equals(signature))
        .flatMapToInt(
            method ->
                IntStream.range(0, method.getParameterCount())
                    .filter(i -> takesAnything(method, i)))
        .map(i -> 1 << i)
        .sum();
  }

  /** Gives a type parameter of its own to each parameter whose bit is in {@code parameters}. */
  private static void loosen(KmFunction twin, int parameters) {
    for (int i = 0; i < twin.getValueParameters().size(); i++) {
      if ((parameters & (1 << i)) != 0) {
        twin.getTypeParameters()
            .add(new KmTypeParameter(i == 0 ? "T" : "T" + i, FIRST_ID + i, KmVariance.INVARIANT));
        KmType element = elementOf(twin.getValueParameters().get(i).getType());
        element.setClassifier(new KmClassifier.TypeParameter(FIRST_ID + i));
        Attributes.setNullable(element, false);
        JvmExtensionsKt.getAnnotations(element).clear();
      }
    }
  }

  /** Returns a method that calls the Java one, and makes it the one that {@code twin} names. */
  private static MethodNode standIn(KmFunction twin, int parameters, String owner) {
    JvmMethodSignature java = requireNonNull(JvmExtensionsKt.getSignature(twin));
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC;
    String name = java.getName() + STAND_IN + parameters;
    MethodNode method = new MethodNode(access, name, java.getDescriptor(), null, null);
    ClassFiles.forward(method, Opcodes.INVOKEINTERFACE, owner, java.getName());
    JvmExtensionsKt.setSignature(twin, new JvmMethodSignature(name, method.desc));
    if (Integer.bitCount(parameters) > 1) {
      method.visitAnnotation(LOW_PRIORITY, false);
      JvmAttributes.setHasAnnotationsInBytecode(twin, true);
    }
    return method;
  }
}
