package dev.firn.stamp;

import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Kotlin compiles a use of a map's {@code keys} to a call of {@code keySet}, and so on, but records
 * the getter as {@code getKeys}. kotlin-reflect and property references go by the record, so an
 * interface needs both methods. On a type that is no collection, {@code size} calls the getter.
 */
final class Getters {
  private static final Map<String, String> IN_JAVA =
      Map.of(
          "getKeys", "keySet", "getEntries", "entrySet", "getValues", "values", "getSize", "size");

  private Getters() {}

  /** Returns the name of the Java method that a getter of the header stands for. */
  static String inJava(String getter) {
    return IN_JAVA.getOrDefault(getter, getter);
  }

  /** Gives {@code java} the getters of {@code header}, hidden from javac. */
  static void addTo(ClassNode java, ClassNode header) {
    java.methods.removeIf(method -> IN_JAVA.containsKey(method.name));
    for (MethodNode declared : header.methods) {
      if (IN_JAVA.containsKey(declared.name)) {
        int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC;
        MethodNode getter =
            new MethodNode(access, declared.name, declared.desc, declared.signature, null);
        ClassFiles.forward(getter, Opcodes.INVOKEINTERFACE, java.name, inJava(declared.name));
        java.methods.add(getter);
      }
    }
  }
}
