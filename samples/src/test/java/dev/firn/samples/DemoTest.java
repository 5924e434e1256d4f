package dev.firn.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.firn.demo.DemoKt;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemoTest {
  @Test
  void derivesTheGraphAndShowsTheCastFailOnlyForFirn() throws Throwable {
    List<String> lines = Output.of(DemoKt::main);
    assertEquals(
        "java.sql needs     [java.base, java.logging, java.transaction.xa, java.xml]",
        lines.get(1));
    assertEquals("  without java.sql [java.net.http, java.base]", lines.get(3));
    assertEquals("  Kotlin's List    written: [oops, b]", lines.get(6));
    assertEquals("  Firn's list      ClassCastException, still [a, b]", lines.get(7));
  }
}
