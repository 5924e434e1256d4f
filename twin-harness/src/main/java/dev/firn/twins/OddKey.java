package dev.firn.twins;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A text whose order disagrees with its {@code equals} about case. */
public abstract sealed class OddKey implements Comparable<OddKey> {
  /** "a" equals "A", and sorts after it. */
  public static final class FineOrder extends OddKey {
    public FineOrder(String text) {
      super(text, text.toLowerCase(Locale.ROOT), text);
    }
  }

  /** "a" differs from "A", and sorts with it, as the {@code BigDecimal}s 1.0 and 1.00 do. */
  public static final class CoarseOrder extends OddKey {
    public CoarseOrder(String text) {
      super(text, text, text.toLowerCase(Locale.ROOT));
    }
  }

  private final String text;
  private final String identity;
  private final String rank;

  private OddKey(String text, String identity, String rank) {
    this.text = text;
    this.identity = identity;
    this.rank = rank;
  }

  @Override
  public final int compareTo(OddKey other) {
    return rank.compareTo(other.rank);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof OddKey key && identity.equals(key.identity);
  }

  @Override
  public final int hashCode() {
    return identity.hashCode();
  }

  @Override
  public final String toString() {
    return text;
  }
}
