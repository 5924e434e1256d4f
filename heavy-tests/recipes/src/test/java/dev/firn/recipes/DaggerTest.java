package dev.firn.recipes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dagger.Component;
import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import dev.firn.ImmutableList;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DaggerTest {
  @Module
  interface Steps {
    @Provides
    static ImmutableList<Runnable> steps(Set<Runnable> all) {
      return ImmutableList.copyOf(all);
    }

    @Provides
    @IntoSet
    static Runnable step() {
      return () -> {};
    }
  }

  @Component(modules = Steps.class)
  interface App {
    Pipeline pipeline();
  }

  @Test
  void aKotlinConstructorIsInjectedOnceItsWildcardIsSuppressed() {
    assertEquals(1, DaggerDaggerTest_App.create().pipeline().getSteps().size());
    assertEquals(
        "dev.firn.ImmutableList<? extends java.lang.Runnable>",
        WildPipeline.class.getConstructors()[0].getGenericParameterTypes()[0].getTypeName());
  }
}
