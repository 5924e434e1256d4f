package dev.firn.demo;

import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import org.jspecify.annotations.NullMarked;

/** Reads the running JDK's module graph. */
@NullMarked
public final class JdkModules {
  private JdkModules() {}

  /** Returns each module's name, with the names that it requires, all in alphabetical order. */
  public static ImmutableMap<String, ImmutableSet<String>> read() {
    return ModuleFinder.ofSystem().findAll().stream()
        .map(ModuleReference::descriptor)
        .sorted()
        .collect(ImmutableMap.collector(ModuleDescriptor::name, JdkModules::required));
  }

  private static ImmutableSet<String> required(ModuleDescriptor module) {
    return ImmutableSet.copyOf(
        module.requires().stream().map(ModuleDescriptor.Requires::name).sorted());
  }
}
