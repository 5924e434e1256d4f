package dev.firn.internal.view;

import static dev.firn.internal.Checks.checkConstructed;
import static dev.firn.internal.Checks.checkNotNull;

import dev.firn.ImmutableMap;
import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyMap;
import dev.firn.ReadOnlySet;
import dev.firn.SerialMap;
import dev.firn.internal.Checks;
import dev.firn.internal.common.CommonMap;
import dev.firn.internal.common.Membership;
import dev.firn.internal.serial.Pending;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A view of a map. The source is never handed out, and neither are its entries. */
public abstract sealed class MapView<K extends @Nullable Object, V extends @Nullable Object>
    extends CommonMap<K, V> implements ReadOnlyMap<K, V>, Serializable {
  /** Kept, because a plain collection equals only itself. */
  private transient @Nullable ReadOnlyCollection<V> values;

  MapView() {}

  abstract Map<K, V> source();

  @Override
  public final int size() {
    return source().size();
  }

  @Override
  public final boolean isEmpty() {
    return source().isEmpty();
  }

  @Override
  protected final @Nullable Object find(@Nullable Object key, @Nullable Object absent) {
    return Membership.find(source(), key, absent);
  }

  /** Not by {@code get}, which reorders an access-ordered map and fills one that has defaults. */
  @Override
  public final boolean containsKey(@Nullable Object key) {
    return Membership.containsKey(source(), key);
  }

  @Override
  public final boolean containsValue(@Nullable Object value) {
    Map<K, V> source = source();
    try {
      return source.containsValue(value);
    } catch (RuntimeException e) {
      Checks.rethrowUnlessRejected(e, value);
      return false;
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public final boolean equals(@Nullable Object other) {
    if (!(other instanceof Map<?, ?> that)) {
      return false;
    }
    if (isSelf(that) || (that instanceof MapView<?, ?> view && view.source() == source())) {
      return true;
    }
    if (size() != that.size()) {
      return false;
    }
    List<?> entries = new SetView.Entries<>(source()).snapshot();
    return entries.size() == that.size()
        && entries.stream().allMatch(entry -> Membership.containsEntry(that, entry));
  }

  @Override
  public final int hashCode() {
    return entrySet().hashCode();
  }

  @Override
  public final void forEach(BiConsumer<? super K, ? super V> action) {
    checkNotNull(action, "action");
    source().forEach(action);
  }

  @Override
  public final ReadOnlySet<K> keySet() {
    return ViewFactory.set(source().keySet());
  }

  @Override
  public final ReadOnlyCollection<V> values() {
    ReadOnlyCollection<V> view = values;
    if (view == null) {
      view = ViewFactory.collection(source().values());
      values = view;
    }
    return view;
  }

  @Override
  public final ReadOnlySet<Map.Entry<K, V>> entrySet() {
    return new SetView.Entries<>(source());
  }

  @Override
  protected final boolean isSelf(@Nullable Object part) {
    return part == this || part == source();
  }

  static final class Plain<K extends @Nullable Object, V extends @Nullable Object>
      extends MapView<K, V> {
    private final transient Map<K, V> source;

    Plain(Map<K, V> source) {
      this.source = source;
    }

    @Override
    Map<K, V> source() {
      return checkConstructed(source);
    }
  }

  /** A map that is made at first use. */
  static final class Lazy<K extends @Nullable Object, V extends @Nullable Object>
      extends MapView<K, V> {
    private final transient LazyValue<ImmutableMap<K, V>> map;

    Lazy(Supplier<? extends Map<? extends K, ? extends V>> supplier) {
      map =
          new <Map<? extends K, ? extends V>>LazyValue<ImmutableMap<K, V>>(
              supplier, ImmutableMap::copyOf);
    }

    @Override
    Map<K, V> source() {
      return checkConstructed(map).get();
    }
  }

  /** A view is written as it is at this moment. */
  final Object writeReplace() {
    return new SerialMap<K, V>(Pending.of(ImmutableMap.<K, V>copyOf(this)));
  }
}
