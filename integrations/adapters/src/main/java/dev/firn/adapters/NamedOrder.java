package dev.firn.adapters;

import java.io.Serializable;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A comparator that an annotation names by its class, or else natural order. */
public abstract class NamedOrder implements Serializable {
  private static final long serialVersionUID = 1;

  private final @Nullable Class<?> type;

  /** Made at first use, since a mapper can be serialized and a comparator need not be. */
  private transient volatile @Nullable Comparator<Object> comparator;

  protected NamedOrder(@Nullable Class<?> type) {
    this.type = type;
  }

  /** Makes an instance by the framework's rules of access. */
  protected abstract Object create(Class<?> type);

  /** Returns null for natural order. */
  @SuppressWarnings("unchecked") // A comparator of the wrong type fails at its first key.
  public final @Nullable Comparator<Object> comparator() {
    if (comparator == null && type != null) {
      comparator = (Comparator<Object>) create(type);
    }
    return comparator;
  }
}
