package dev.firn.internal.multimap;

import static dev.firn.internal.Slots.cast;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.jspecify.annotations.Nullable;

/**
 * All the logic of both builders, which build an M and are of the public type B. Additions wait
 * until a build or a removal.
 */
abstract sealed class CommonMultimapBuilder<
        K extends @Nullable Object,
        V extends @Nullable Object,
        M extends CommonMultimap<K, V, ?, M>,
        B>
    permits ListMultimapBuilder, SetMultimapBuilder {
  private final Gathering<K, V> added = new Gathering<>();
  private M built;

  CommonMultimapBuilder(M start) {
    built = start;
  }

  @CanIgnoreReturnValue
  public B append(K key, V value) {
    added.add(key, value);
    return cast(this);
  }

  @CanIgnoreReturnValue
  public B appendAll(K key, Iterable<? extends V> values) {
    added.addAll(key, values);
    return cast(this);
  }

  @CanIgnoreReturnValue
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    return shrinksTo(build().removing(key, value));
  }

  @CanIgnoreReturnValue
  public boolean removeKey(@Nullable Object key) {
    return shrinksTo(build().removingKey(key));
  }

  private boolean shrinksTo(M rest) {
    boolean shrinks = rest.size() < built.size();
    built = rest;
    return shrinks;
  }

  public M build() {
    built = built.taking(added);
    return built;
  }
}
