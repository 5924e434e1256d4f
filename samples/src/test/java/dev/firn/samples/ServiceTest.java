package dev.firn.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.samples.config.Service;
import dev.firn.samples.config.ServiceConfig;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ServiceTest {
  private static ServiceConfig version(int n) {
    return new ServiceConfig(
        n,
        ImmutableMap.of("/", new ServiceConfig.Route(ImmutableList.of("" + n), ImmutableMap.of())));
  }

  @Test
  void readersSeeWholeSnapshotsAndNoReloadIsLost() {
    Service service = new Service(version(0));
    IntStream.range(0, 20_000)
        .parallel()
        .forEach(
            unused -> {
              assertEquals(
                  Set.of("/"), service.reload(old -> version(old.port() + 1)).changed().keySet());
              assertTrue(service.resolve("/").matches("(\\d+):\\1"));
            });
    assertEquals("20000:20000", service.resolve("/"));
  }
}
