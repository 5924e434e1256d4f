package dev.firn.testing;

import static java.lang.invoke.MethodType.methodType;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Calls methods by name, since the families share their verbs but no interface that has them. */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
public final class Calls {
  private static final Map<List<Object>, List<Method>> BY_NAME = new ConcurrentHashMap<>();

  private Calls() {}

  /** Calls the public method of {@code type} that the arguments fit, and throws what it throws. */
  public static <T> T call(Class<?> type, Object target, String name, Object... arguments) {
    List<Method> named =
        BY_NAME.computeIfAbsent(
            List.of(type, name),
            unused ->
                Arrays.stream(type.getMethods())
                    .filter(method -> method.getName().equals(name) && !method.isBridge())
                    .toList());
    for (Method method : named) {
      if (fits(method, arguments)) {
        return invoke(method, target, arguments);
      }
    }
    throw new AssertionError(type + " has no " + name + " for " + Arrays.toString(arguments));
  }

  public static <T> T invoke(Method method, Object target, Object... arguments) {
    try {
      return (T) method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    } catch (IllegalAccessException e) {
      throw new LinkageError(method.toString(), e);
    }
  }

  private static boolean fits(Method method, Object[] arguments) {
    Class<?>[] types = method.getParameterTypes();
    return types.length == arguments.length
        && IntStream.range(0, types.length)
            .allMatch(
                i ->
                    arguments[i] == null
                        ? !types[i].isPrimitive()
                        : methodType(types[i]).wrap().returnType().isInstance(arguments[i]));
  }
}
