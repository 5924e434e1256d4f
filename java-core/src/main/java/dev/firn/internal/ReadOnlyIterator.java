package dev.firn.internal;

import java.util.Iterator;
import kotlin.jvm.internal.markers.KMappedMarker;
import org.jspecify.annotations.Nullable;

/** The parent of every iterator that cannot write. The marker is what Kotlin's casts look at. */
public interface ReadOnlyIterator<E extends @Nullable Object> extends Iterator<E>, KMappedMarker {
  @Override
  default void remove() {
    throw refusal("removingIf(predicate)");
  }

  static UnsupportedOperationException refusal(String instead) {
    return new UnsupportedOperationException(
        "This iterator cannot change its collection: use "
            + instead
            + " on an immutable collection, or toBuilder()");
  }
}
