package dev.firn.samples.config;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import org.jspecify.annotations.NullMarked;

/** One whole configuration. Being immutable at every level, it can be shared without a lock. */
@NullMarked
public record ServiceConfig(int port, ImmutableMap<String, Route> routes) {
  /** Where requests for one path go. */
  public record Route(ImmutableList<String> upstreams, ImmutableMap<String, String> headers) {}
}
