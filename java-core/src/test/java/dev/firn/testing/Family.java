package dev.firn.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * A public type that has a builder. The list is read from the core's classes, so a new type joins
 * the contract tests of its shape by itself, and one of a new shape fails them all.
 */
@SuppressWarnings("TypeParameterUnusedInFormals")
public record Family(Class<?> type, Class<?> builderType, Shape shape) {
  public enum Shape {
    COLLECTION,
    MAP,
    MULTIMAP,
    ARRAY
  }

  public static final List<Family> ALL =
      Classes.ofCore().stream()
          .filter(type -> type.getName().matches("dev\\.firn\\.\\w+\\$Builder"))
          .map(builder -> new Family(builder.getEnclosingClass(), builder))
          .toList();

  private Family(Class<?> type, Class<?> builderType) {
    this(type, builderType, shapeOf(type));
  }

  private static Shape shapeOf(Class<?> type) {
    List<String> methods = Arrays.stream(type.getMethods()).map(each -> each.getName()).toList();
    if (Map.class.isAssignableFrom(type)) {
      return Shape.MAP;
    } else if (Collection.class.isAssignableFrom(type)) {
      return Shape.COLLECTION;
    } else if (methods.contains("asMap")) {
      return Shape.MULTIMAP;
    } else if (methods.contains("asList")) {
      return Shape.ARRAY;
    }
    throw new AssertionError("No contract covers " + type);
  }

  public static List<Family> of(Shape shape) {
    List<Family> families = ALL.stream().filter(family -> family.shape == shape).toList();
    assertFalse(families.isEmpty());
    return families;
  }

  /** Runs {@code check} once for each family of a shape, as a test of its own. */
  public static Stream<DynamicTest> each(Shape shape, ThrowingConsumer<Family> check) {
    return DynamicTest.stream(of(shape).stream(), Family::toString, check);
  }

  /** Calls a static method of the type. */
  public <T> T make(String factory, Object... arguments) {
    return Calls.call(type, null, factory, arguments);
  }

  /** Calls a method of a value, or of a builder. */
  public <T> T call(Object target, String name, Object... arguments) {
    return Calls.call(builderType.isInstance(target) ? builderType : type, target, name, arguments);
  }

  @Override
  public String toString() {
    return type.getSimpleName();
  }
}
