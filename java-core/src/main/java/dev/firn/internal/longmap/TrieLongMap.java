package dev.firn.internal.longmap;

import static dev.firn.internal.Checks.checkConstructed;

import dev.firn.internal.structure.radix.LongTrie;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The one form of a long map. */
final class TrieLongMap<V extends @Nullable Object> extends BaseLongMap<V> implements Serializable {
  private final transient LongTrie body;
  private final transient LongTrie tail;
  private final transient int size;

  TrieLongMap(LongTrie body, LongTrie tail, int size) {
    this.body = body;
    this.tail = tail;
    this.size = size;
  }

  @Override
  LongTrie tail() {
    return checkConstructed(tail);
  }

  @Override
  LongTrie body() {
    return checkConstructed(body);
  }

  @Override
  public int size() {
    checkConstructed(body);
    return size;
  }
}
