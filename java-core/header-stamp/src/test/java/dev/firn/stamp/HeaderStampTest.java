package dev.firn.stamp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.stamp.HeaderStamp.Step;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import kotlin.Metadata;
import kotlin.metadata.KmTypeParameter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeaderStampTest {
  private static final String BOX =
      """
      package fixture;
      import org.jspecify.annotations.Nullable;
      import java.util.List;
      /**
       * Holds {@code one
       * thing}. See {@link java.util.List#get(int)}.
       *
       * <pre>{@code
       * Box.of(1, 2)
       *     .has(1);
       * }</pre>
       *
       * <ul>
       *   <li>It is small.
       * </ul>
       */
      public sealed interface Box<E extends @Nullable Object> permits Hidden {
        /**
         * Finds it, unlike {@link #has}.
         *
         * @throws IllegalStateException if it is lost
         */
        @Nullable E find(List<@Nullable String> keys);
        /** Makes one. */ static <E extends @Nullable Object> Box<E> of(E element, long weight) { return new Hidden<>(element, weight); }
        /** Asks. */ default boolean has(@Nullable Object element) { return false; }
        /** Asks twice. */ default boolean hasBoth(@Nullable Object first, @Nullable Object second) { return first.equals(second); }
        /** Asks by type. */ default boolean holds(E element) { return false; }
        // MORE
      }
      record Hidden<E>(E element, long weight) implements Box<E> {
        public E find(List<String> keys) { return element; }
      }
      """;

  @TempDir Path temp;
  private Path header;
  private Path classes;

  @BeforeEach
  void copyTheCompiledHeader() throws IOException {
    header = temp.resolve("header");

    Files.createDirectories(header.resolve("fixture"));
    for (String name : List.of("Box", "Box$Companion", "Hidden")) {
      try (InputStream in = getClass().getResourceAsStream("/fixture/" + name + ".class")) {
        Files.copy(in, header.resolve("fixture/" + name + ".class"));
      }
    }
  }

  private int javac(String name, String source) throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectories(temp.resolve("fixture")).resolve(name + ".java"), source);
    String path = classes + File.pathSeparator + System.getProperty("java.class.path");
    return ToolProvider.getSystemJavaCompiler()
        .run(
            null,
            null,
            new ByteArrayOutputStream(),
            "-parameters",
            "-cp",
            path,
            "-d",
            classes.toString(),
            file.toString());
  }

  private void stamp(String source, String... javaOnly) throws IOException {
    classes = Files.createTempDirectory(temp, "classes");
    assertEquals(0, javac("Box", source));
    runSteps(javaOnly);
  }

  private void runSteps(String... javaOnly) throws IOException {
    Build build = new Build(header, List.of(javaOnly), classes, temp, temp.resolve("kotlin"));
    // The former names are those of the core's own classes.
    for (Step step : EnumSet.complementOf(EnumSet.of(Step.WRITE_FORMER_NAMES))) {
      step.run(build);
    }
  }

  private void assertRefused(String fault, String source, String... javaOnly) throws IOException {
    String message =
        assertThrows(IllegalStateException.class, () -> stamp(source, javaOnly)).getMessage();
    assertTrue(message.contains(fault), message);
    assertNull(new ClassDirectory(classes).load("fixture.Box").getAnnotation(Metadata.class));
  }

  @Test
  void theInterfaceGetsMetadataAndACompanionThatCallsItsStaticMethods() throws Exception {
    stamp(BOX);
    Class<?> box = new ClassDirectory(classes).load("fixture.Box");
    assertNotNull(box.getAnnotation(Metadata.class));
    Object companion = box.getField("Companion").get(null);
    Object made =
        companion.getClass().getMethod("of", Object.class, long.class).invoke(companion, "x", 7L);
    assertEquals("Hidden[element=x, weight=7]", made.toString());
  }

  @Test
  void aMethodHasATwinForEachSetOfItsParametersThatTakeAnyObject() throws IOException {
    stamp(BOX);
    assertEquals(
        List.of(
            "find []",
            "has []",
            "hasBoth []",
            "holds []",
            "has [T]",
            "hasBoth [T]",
            "hasBoth [T1]",
            "hasBoth [T, T1]"),
        new ClassDirectory(classes)
            .kotlinClasses().get("fixture.Box").getFunctions().stream()
                .map(
                    function ->
                        function.getName()
                            + " "
                            + function.getTypeParameters().stream()
                                .map(KmTypeParameter::getName)
                                .toList())
                .toList());
  }

  @Test
  void aTwinsStandInCallsTheJavaMethod() throws Exception {
    stamp(BOX);
    Class<?> box = new ClassDirectory(classes).load("fixture.Box");
    Object value = box.getMethod("of", Object.class, long.class).invoke(null, "x", 7L);
    Method standIn = box.getMethod("hasBoth$untyped3", Object.class, Object.class);
    assertTrue(standIn.isSynthetic());
    assertEquals(true, standIn.invoke(value, "a", "a"));
    assertEquals(false, standIn.invoke(value, "a", "b"));
  }

  @Test
  void theTypedHalfOfAQueryMustBeNullable() throws IOException {
    assertRefused(
        "E in place of the element's or key's type, made nullable",
        BOX.replace("boolean holds(E element)", "boolean holds(@Nullable Object element)"));
  }

  @Test
  void javacCannotSeeTheCompanion() throws IOException {
    stamp(BOX);
    assertEquals(0, javac("User", "class User { Object o = fixture.Box.of(1, 2); }"));
    assertNotEquals(0, javac("User", "class User { Object o = fixture.Box.Companion; }"));
    assertNotEquals(0, javac("User", "class User { fixture.Box.Companion c; }"));
  }

  @Test
  void aSecondRunChangesNoByte() throws IOException {
    stamp(BOX);
    byte[] once = Files.readAllBytes(classes.resolve("fixture/Box.class"));
    runSteps();
    assertArrayEquals(once, Files.readAllBytes(classes.resolve("fixture/Box.class")));
  }

  @Test
  void aMemberOnOneSideOnlyIsRefused() throws IOException {
    assertRefused("has extra()V in Java", BOX.replace("// MORE", "default void extra() {}"));
    assertRefused(
        "has static of(Ljava/lang/Object;J)Lfixture/Box; in the header",
        BOX.replace("long weight) {", "int weight) {"));
  }

  @Test
  void nullnessMustAgreeAtEveryDepth() throws IOException {
    assertRefused(
        "Java says (List<String?>): E, but the header says (List<String?>): E?",
        BOX.replace("@Nullable E find", "E find"));
    assertRefused("Java says (List<String>): E?", BOX.replace("<@Nullable String>", "<String>"));
    assertRefused(
        "Java says <E: Object>(E, long)",
        BOX.replace("static <E extends @Nullable Object>", "static <E>"));
    assertRefused(
        "Box's type parameters", BOX.replace("Box<E extends @Nullable Object>", "Box<E>"));
  }

  @Test
  void typesMustAgreeInSealingAndPresence() throws IOException {
    assertRefused(
        "fixture.Hidden is in the header, but not in Java", BOX.replace("Hidden", "Other"));
    assertRefused("Box being sealed", BOX.replace("sealed ", "").replace("permits Hidden", ""));
    assertRefused("fixture.Box$Lid is public in Java", BOX.replace("// MORE", "interface Lid {}"));
  }

  @Test
  void aDeprecatedMethodMustStayOutOfTheHeader() throws IOException {
    assertRefused(
        "Box.find is deprecated", BOX.replace("@Nullable E find", "@Deprecated @Nullable E find"));
  }

  @Test
  void javaOnlyNamesAreExcusedButMustExist() throws IOException {
    assertRefused("Box.gone is listed as Java-only", BOX, "Box: gone");
    stamp(
        BOX.replace(
            "// MORE",
            "default void extra() {} interface Lid {} @Deprecated default void add() {}"),
        "# why",
        "Box: extra",
        "Box.Lid");
    assertNotNull(new ClassDirectory(classes).load("fixture.Box").getAnnotation(Metadata.class));
  }

  @Test
  void anExistingStaticInitializerIsNeverOverwritten() throws IOException {
    assertRefused(
        "has a static initializer", BOX.replace("// MORE", "Object LOCK = new Object();"));
  }

  @Test
  void theKotlinSourceHasEachDeclarationWithItsJavadoc() throws IOException {
    stamp(BOX);
    String source = Files.readString(temp.resolve("kotlin/fixture/Box.kt"));
    for (String part :
        List.of(
            """
        package fixture

        /**
         * Holds `one thing`. See [java.util.List.get].
         *
         * ```java
         * Box.of(1, 2)
         *     .has(1);
         * ```
         *
         * - It is small.
         */
        public sealed interface Box<out E> {
        """,
            """
            /**
             * Finds it, unlike [has].
             *
             * @throws IllegalStateException if it is lost
             */
            public fun find(keys: List<String?>): E?
        """,
            " * Asks.\n     */\n    public fun has(element: E?): Boolean",
            " * Asks.\n     */\n    public fun <T> has(element: T): Boolean",
            "companion object {\n        /**\n         * Makes one.\n         */\n        public fun <E> of(element: E, weight: Long): Box<E>")) {
      assertTrue(source.contains(part), part + " is not in:\n" + source);
    }
  }

  @Test
  void whatAnIdeCouldNotDocumentIsRefused() {
    Map.of(
            "holds(java.lang.Object) has no doc comment", BOX.replace("/** Asks by type. */", ""),
            "of(java.lang.Object,long) has no doc comment", BOX.replace("Makes one.", ""),
            "fixture.Box has no doc comment", BOX.replaceFirst("/\\*\\*", "/*"),
            "[names] in Java, but [keys] in the header",
                BOX.replace("String> keys);", "String> names);"),
            "no KDoc for this part of a doc comment: <b>",
                BOX.replace("Asks twice.", "<b>Asks</b>"))
        .forEach(
            (fault, source) -> {
              String message =
                  assertThrows(IllegalStateException.class, () -> stamp(source)).getMessage();
              assertTrue(message.contains(fault), message);
            });
  }
}
