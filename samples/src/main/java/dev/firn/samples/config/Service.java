package dev.firn.samples.config;

import static java.util.Objects.requireNonNull;

import dev.firn.ImmutableMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.NullMarked;

/** A service whose configuration is swapped whole, while readers take no lock. */
@NullMarked
public final class Service {
  private final AtomicReference<ServiceConfig> current;

  public Service(ServiceConfig initial) {
    current = new AtomicReference<>(initial);
  }

  /** Reads one snapshot, so that a reload cannot mix an old port with new routes. */
  public String resolve(String path) {
    ServiceConfig config = requireNonNull(current.get());
    return config
        .routes()
        .getValue(path)
        .upstreams()
        .joinToString(" ", host -> host + ":" + config.port());
  }

  /**
   * Swaps in what {@code change} makes of the configuration, and returns how the routes changed.
   */
  public ImmutableMap.Diff<String, ServiceConfig.Route> reload(
      UnaryOperator<ServiceConfig> change) {
    while (true) {
      ServiceConfig older = requireNonNull(current.get());
      ServiceConfig newer = change.apply(older);
      if (current.compareAndSet(older, newer)) {
        return older.routes().diff(newer.routes());
      }
    }
  }
}
