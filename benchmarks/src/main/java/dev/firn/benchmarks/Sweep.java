package dev.firn.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Finds the jobs in the Kotlin package {@code sweep}, and in the peers' copies of it. */
final class Sweep {
  static final List<Integer> SIZES = List.of(5, 20, 1000);
  static final List<String> FILES =
      List.of("ListJobs", "SetJobs", "MapJobs", "StdlibOnlyJobs", "Programs");
  private static final double TARGET = 1.3;
  private static final Map<String, ClassLoader> LOADERS = new HashMap<>();

  private Sweep() {}

  static List<Job> all() {
    List<Job> jobs = new ArrayList<>();
    for (String file : FILES) {
      Arrays.stream(load("Firn", file + "Kt").getDeclaredMethods())
          .filter(method -> Modifier.isPublic(method.getModifiers()))
          .map(Method::getName)
          .forEach(name -> jobs.add(job(file, name)));
    }
    jobs.sort(Comparator.comparing(Job::name));
    return jobs;
  }

  private static Job job(String file, String name) {
    Map<String, Function<Data, Object>> entrants = new LinkedHashMap<>();
    for (String library : List.of("Firn", "stdlib", "kotlinx")) {
      if (!(library.equals("kotlinx") && file.equals("StdlibOnlyJobs"))) {
        entrants.put(library, data -> new Job.Making(isolated(library, file, name, data.keys)));
      }
    }
    return new Job(name, TARGET, SIZES, entrants);
  }

  /**
   * Each library runs on classes of its own, those of Kotlin too, so that the JIT keeps their
   * profiles apart. Those of the JDK are shared.
   */
  @SuppressWarnings("unchecked") // It is what bound returns.
  private static Supplier<Object> isolated(
      String library, String file, String name, List<String> keys) {
    try {
      Method bound =
          LOADERS
              .computeIfAbsent(library, unused -> new Loader())
              .loadClass(Sweep.class.getName())
              .getDeclaredMethod("bound", String.class, String.class, String.class, List.class);
      bound.setAccessible(true);
      return (Supplier<Object>) bound.invoke(null, library, file, name, keys);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(name + " cannot be run on " + library, e);
    }
  }

  /**
   * Its classes share one protection domain, as those of one jar do. Otherwise JDK 17 refuses to
   * inline a method whose signature has a class that its own jar has not used yet, which so short a
   * program makes likely.
   */
  private static final class Loader extends ClassLoader {
    Loader() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      try (InputStream file = getSystemResourceAsStream(name.replace('.', '/') + ".class")) {
        if (file == null) {
          throw new ClassNotFoundException(name);
        }
        byte[] code = file.readAllBytes();
        return defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  /**
   * Makes a lambda of the job, as a compiler would: a reflective call would cost more than many
   * jobs do.
   */
  @SuppressWarnings("unchecked") // A job may return anything.
  static Supplier<Object> bound(String library, String file, String name, List<String> keys) {
    Class<?> inputs = load(library, "Inputs");
    MethodType result = MethodType.methodType(Object.class);
    try {
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      MethodHandle job =
          lookup.findStatic(load(library, file + "Kt"), name, result.appendParameterTypes(inputs));
      return (Supplier<Object>)
          LambdaMetafactory.metafactory(
                  lookup, "get", MethodType.methodType(Supplier.class, inputs), result, job, result)
              .getTarget()
              .invoke(inputs.getConstructor(List.class).newInstance(keys));
    } catch (Throwable e) {
      throw new IllegalStateException(name + " cannot be run on " + library, e);
    }
  }

  private static Class<?> load(String library, String name) {
    try {
      return Class.forName(
          "dev.firn.benchmarks." + (library.equals("Firn") ? "sweep" : library) + "." + name);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(library + " lacks " + name, e);
    }
  }
}
