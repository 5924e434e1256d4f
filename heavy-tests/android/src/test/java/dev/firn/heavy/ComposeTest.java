package dev.firn.heavy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Asks the real compiler plugin, with the file that Firn ships, which parameters are stable. */
class ComposeTest {
  private static final Map<String, Boolean> STABLE =
      ImmutableMap.<String, Boolean>builder()
          .append("ImmutableList<String>", true)
          .append("ImmutableCollection<Int?>", true)
          .append("ImmutableSet<Fixed>", true)
          .append("ImmutableSortedSet<String>", true)
          .append("ImmutableMap<String, ImmutableList<Int>>", true)
          .append("ImmutableSortedMap<Int, String>", true)
          .append("Holder", true)
          .append("ImmutableListMultimap<String, Int>", true)
          .append("ImmutableSetMultimap<String, Fixed>", true)
          .append("ImmutableMultimap<String, Int>", true)
          .append("ImmutableMultimap<String, Changing>", false)
          .append("ImmutableBiMap<String, Int>", true)
          .append("ImmutableLongMap<String>", true)
          .append("ImmutableIntArray", true)
          .append("ImmutableLongArray", true)
          .append("ImmutableDoubleArray", true)
          .append("ImmutableListMultimap<String, Changing>", false)
          .append("ImmutableLongMap<Changing>", false)
          .append("ImmutableIntArray.Builder", false)
          .append("ImmutableList<Changing>", false)
          .append("ImmutableList<MutableList<String>>", false)
          .append("ImmutableMap<String, Changing>", false)
          .append("ImmutableSortedMap<Changing, String>", false)
          .append("ReadOnlyList<String>", false)
          .append("ReadOnlyMap<String, String>", false)
          .append("ImmutableList.Builder<String>", false)
          .append("ImmutableMap.Builder<String, String>", false)
          .build();

  @TempDir Path folder;

  @Test
  void anImmutableTypeIsAsStableAsWhatItHolds() throws Exception {
    ImmutableList<String> types = ImmutableList.copyOf(STABLE.keySet());
    Path source =
        Files.writeString(
            folder.resolve("Screen.kt"),
            """
            import dev.firn.*
            class Fixed(val name: String)
            class Changing(var name: String)
            class Holder(val names: ImmutableList<String>)
            @androidx.compose.runtime.Composable fun Screen(%s) { println(listOf(%s)) }
            """
                .formatted(
                    types.mapIndexed((i, type) -> "p" + i + ": " + type).joinToString(),
                    types.mapIndexed((i, type) -> "p" + i).joinToString()));
    String option = "plugin:androidx.compose.compiler.plugins.kotlin:";
    Jvms.run(
        "-cp",
        Jvms.CLASS_PATH,
        "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler",
        "-no-stdlib",
        "-no-reflect",
        "-jvm-target",
        17,
        "-module-name",
        "app",
        "-cp",
        Jvms.path(
            Jvms.library("firn-core"),
            Jvms.library("kotlin-stdlib" + File.separator),
            Jvms.library("runtime-desktop")),
        "-Xplugin=" + Jvms.library("compose-compiler-plugin"),
        "-P",
        option + "stabilityConfigurationPath=../../integrations/compose/firn-stability.conf",
        "-P",
        option + "reportsDestination=" + folder,
        "-d",
        folder.resolve("classes"),
        source);
    String report = Files.readString(folder.resolve("app-composables.txt"));
    for (int i = 0; i < types.size(); i++) {
      assertTrue(report.contains(" p" + i + ": "), report);
      assertEquals(
          STABLE.get(types.get(i)),
          report.contains(" stable p" + i + ": "),
          types.get(i) + " in " + report);
    }
  }
}
