package dev.firn.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

class SweepTest {
  /** The functions of the other types, which the standard library and kotlinx do not have. */
  private static final Pattern OTHER_TYPES =
      Pattern.compile("Sorted(Set|Map)|Multimap|BiMap|LongMap|Immutable(Int|Long|Double)Array");

  /** A class file shows these as public. */
  private static final Set<String> INTERNAL = Set.of("updatable", "expectedSize", "listByIndex");

  @Test
  void everyLibraryGivesTheSameResultOfEachJob() {
    for (Job job : Sweep.all()) {
      for (int size : Sweep.SIZES) {
        Data data = new Data(size);
        for (String library : job.entrants().keySet()) {
          assertEquals(
              resultOf(job, "stdlib", data),
              resultOf(job, library, data),
              job.name() + " on " + library);
        }
      }
    }
  }

  private static String resultOf(Job job, String library, Data data) {
    return String.valueOf(((Job.Making) job.prepare(library, data)).maker().get());
  }

  /** A job either calls a function, or holds lines that the compiler inlined from it. */
  @Test
  void everyOverloadOnListsSetsAndMapsIsInAJob() throws IOException {
    Set<String> used = new HashSet<>();
    for (String file : Sweep.FILES) {
      ClassNode jobs = read("dev/firn/benchmarks/sweep/" + file + "Kt");
      used.addAll(inlinedLines(jobs));
      for (MethodNode job : jobs.methods) {
        for (AbstractInsnNode step : job.instructions) {
          if (step instanceof MethodInsnNode call) {
            used.add(
                call.name.replace("$default", "")
                    + call.desc.replace(
                        call.name.endsWith("$default") ? "ILjava/lang/Object;)" : ")", ")"));
          }
        }
      }
    }
    List<String> functions = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (ClassNode file : extensions()) {
      for (MethodNode function : file.methods) {
        if (isSwept(function)) {
          functions.add(function.name);
          if (!used.contains(function.name + function.desc)
              && !used.contains(file.name + ":" + firstLine(function))) {
            missing.add(function.name + function.desc);
          }
        }
      }
    }
    assertTrue(
        functions.containsAll(List.of("plus", "map", "filterIsInstance", "take", "immutableMapOf")),
        functions.toString());
    assertEquals(List.of(), missing);
  }

  private static boolean isSwept(MethodNode function) {
    boolean helper =
        function.name.contains("$")
            || (function.invisibleAnnotations != null
                && function.invisibleAnnotations.stream()
                    .anyMatch(mark -> mark.desc.equals("Lkotlin/PublishedApi;")))
            || INTERNAL.contains(function.name);
    return (function.access & Opcodes.ACC_PUBLIC) != 0
        && !helper
        && !OTHER_TYPES.matcher(function.desc).find();
  }

  private static int firstLine(MethodNode function) {
    for (AbstractInsnNode step : function.instructions) {
      if (step instanceof LineNumberNode line) {
        return line.line;
      }
    }
    throw new AssertionError(function.name + " has no lines");
  }

  /**
   * Reads the source map, in which a line such as {@code 12#2,3:90} stands for three lines of file
   * 2.
   */
  private static Set<String> inlinedLines(ClassNode jobs) {
    String map = jobs.sourceDebug == null ? "" : jobs.sourceDebug.split("KotlinDebug", -1)[0];
    Map<String, String> files = new HashMap<>();
    Pattern.compile("\\+ (\\d+) .*\n(.*)")
        .matcher(map)
        .results()
        .forEach(file -> files.put(file.group(1), file.group(2)));
    Set<String> lines = new HashSet<>();
    for (Matcher range = Pattern.compile("(?m)^(\\d+)#(\\d+)(?:,(\\d+))?:").matcher(map);
        range.find(); ) {
      for (int i = range.group(3) == null ? 1 : Integer.parseInt(range.group(3)); i > 0; i--) {
        lines.add(files.get(range.group(2)) + ":" + (Integer.parseInt(range.group(1)) + i - 1));
      }
    }
    return lines;
  }

  private static List<ClassNode> extensions() throws IOException {
    List<ClassNode> classes = new ArrayList<>();
    try (Stream<Path> files =
        Files.list(Path.of("../../kotlin-ext/target/classes/dev/firn/kotlin"))) {
      for (Path file : files.filter(file -> file.toString().endsWith("Kt.class")).toList()) {
        classes.add(read("dev/firn/kotlin/" + file.getFileName().toString().replace(".class", "")));
      }
    }
    return classes;
  }

  private static ClassNode read(String name) throws IOException {
    try (InputStream in = SweepTest.class.getResourceAsStream("/" + name + ".class")) {
      ClassNode node = new ClassNode();
      new ClassReader(in).accept(node, 0);
      return node;
    }
  }
}
