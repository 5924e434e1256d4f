package dev.firn.recipes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import lombok.Builder;
import lombok.Singular;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LombokTest {
  // recipe
  record Order(ImmutableList<String> items) {
    @Builder
    static Order of(@Singular List<String> items) {
      return new Order(ImmutableList.copyOf(items));
    }
  }

  // end

  @Test
  void aSingularParameterIsFrozenByItsFactory() {
    assertEquals(
        new Order(ImmutableList.of("tea", "jam")), Order.builder().item("tea").item("jam").build());
  }

  @Test
  void aSingularFieldIsTakenForGuavas(@TempDir Path folder) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Direct.java"),
            "import dev.firn.ImmutableList; @lombok.Builder class Direct { @lombok.Singular ImmutableList<String> items; }");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler()
        .run(null, null, errors, "-proc:full", "-d", folder.toString(), source.toString());
    assertTrue(
        errors.toString(StandardCharsets.UTF_8).contains("com.google.common.collect"),
        errors.toString(StandardCharsets.UTF_8));
  }
}
