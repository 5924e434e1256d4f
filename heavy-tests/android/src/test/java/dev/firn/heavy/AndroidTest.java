package dev.firn.heavy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.firn.heavy.app.App;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AndroidTest {
  private static final String EXPECTED = App.values() + "\n" + App.values();

  @TempDir Path folder;

  @Test
  void aProgramThatProGuardShrankUpdatesAndExchangesStreamsWithAWholeOne() throws Exception {
    String core = Jvms.library("firn-core");
    Path rules = folder.resolve("firn.pro");
    try (ZipFile jar = new ZipFile(core)) {
      Files.copy(jar.getInputStream(jar.getEntry("META-INF/proguard/firn.pro")), rules);
    }
    Path shrunk = folder.resolve("shrunk.jar");
    Jvms.run(
        "-cp",
        Jvms.CLASS_PATH,
        "proguard.ProGuard",
        "@" + rules,
        "-injars",
        "target/test-classes(**/app/**)",
        "-injars",
        core + "(dev/**.class)",
        "-injars",
        Jvms.library("kotlin-stdlib" + File.separator)
            + "(kotlin/jvm/internal/markers/**,kotlin/Metadata.class)",
        "-libraryjars",
        System.getProperty("java.home") + "/jmods/java.base.jmod(!**.jar;!module-info.class)",
        "-outjars",
        shrunk,
        "-dontwarn",
        "kotlin.**",
        "-dontnote",
        "-allowaccessmodification",
        "-repackageclasses",
        "-keep class " + App.class.getName() + " { public static void main(java.lang.String[]); }");
    try (ZipFile jar = new ZipFile(shrunk.toFile())) {
      assertNull(jar.getEntry("dev/firn/internal/list/FlatList.class"), "ProGuard renamed nothing");
    }
    Path whole = folder.resolve("whole.ser");
    Path small = folder.resolve("shrunk.ser");
    assertEquals(EXPECTED, Jvms.run("-cp", Jvms.CLASS_PATH, App.class.getName(), whole, whole));
    assertEquals(EXPECTED, Jvms.run("-cp", shrunk, App.class.getName(), small, whole));
    assertEquals(EXPECTED, Jvms.run("-cp", Jvms.CLASS_PATH, App.class.getName(), whole, small));
    for (String name : List.of("ImmutableSortedMap", "entries")) {
      String stored = "../../java-core/src/test/resources/format-1/" + name + ".ser";
      assertEquals(
          Jvms.run("-cp", Jvms.CLASS_PATH, App.class.getName(), whole, stored),
          Jvms.run("-cp", shrunk, App.class.getName(), small, stored));
    }
  }

  @Test
  void whatIsExcusedFromTheApiCheckIsNotNeeded() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry :
        List.of(
            "target/test-classes",
            Jvms.library("firn-core"),
            Jvms.library("kotlin-stdlib" + File.separator))) {
      path.add(Path.of(entry).toUri().toURL());
    }
    List<String> refused = new ArrayList<>();
    try (URLClassLoader android =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("java.io.ObjectInputFilter")
                || name.startsWith("java.util.random.")) {
              refused.add(name);
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        }) {
      String file = folder.resolve("values.ser").toString();
      android
          .loadClass(App.class.getName())
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[] {file, file});
    }
    assertEquals(List.of("java.io.ObjectInputFilter"), refused);
  }
}
