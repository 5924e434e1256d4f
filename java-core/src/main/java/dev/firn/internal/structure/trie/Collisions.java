package dev.firn.internal.structure.trie;

import dev.firn.internal.FixedEntry;
import dev.firn.internal.structure.collision.Bucket;
import dev.firn.internal.structure.collision.SecretHash;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Two or more entries whose keys share a whole hash.
 *
 * <p>Strings, the keys that an outsider most often picks, go in a further {@link HashTrie} by a
 * {@link SecretHash}. So do the entries of a map, which all collide if each key equals its value.
 * Other keys go in a {@link Bucket}.
 */
final class Collisions {
  /** The hash that all these keys share. */
  final int hash;

  /** How many entries there are, in both parts. */
  final int size;

  /** The keys that have a second hash, in a trie by that hash. */
  final Node rehashed;

  /** The keys that have none. */
  private final Bucket others;

  private Collisions(int hash, int size, Node rehashed, Bucket others) {
    this.hash = hash;
    this.size = size;
    this.rehashed = rehashed;
    this.others = others;
  }

  /** Returns {@code slot}, which may be a lone entry, as a set of collisions. */
  static Collisions of(int hash, Object slot, boolean secret) {
    return slot instanceof Collisions collisions
        ? collisions
        : new Collisions(hash, 0, Node.EMPTY, Bucket.EMPTY)
            .with((FixedEntry<?, ?>) slot, secret, null);
  }

  private static boolean isRehashed(@Nullable Object stored) {
    return stored instanceof String || stored instanceof FixedEntry;
  }

  @Nullable FixedEntry<?, ?> find(@Nullable Object key) {
    if (rehashed.bitmap != 0 && (key instanceof String || key instanceof Map.Entry)) {
      FixedEntry<?, ?> entry = HashTrie.find(rehashed, SecretHash.ofKey(key), key);
      if (entry != null || key instanceof String) {
        return entry;
      }
    }
    return others.find(key);
  }

  /** Adds an entry whose key is absent. {@code secret} tells which trie these collisions are in. */
  Collisions with(FixedEntry<?, ?> entry, boolean secret, @Nullable EditToken token) {
    Object key = entry.getKey();
    if (!secret && isRehashed(key)) {
      Node more = HashTrie.insert(rehashed, 0, SecretHash.ofKey(key), entry, true, token);
      return new Collisions(hash, size + 1, more, others);
    }
    return new Collisions(hash, size + 1, rehashed, others.with(entry));
  }

  /** Replaces or (given null) removes a present entry. If only one is left, returns that entry. */
  Object replace(
      FixedEntry<?, ?> old, @Nullable FixedEntry<?, ?> fresh, @Nullable EditToken token) {
    int left = fresh == null ? size - 1 : size;
    Object key = old.getKey();
    if (rehashed.bitmap != 0 && isRehashed(key)) {
      Node edited = HashTrie.replace(rehashed, 0, SecretHash.ofKey(key), old, fresh, token);
      return new Collisions(hash, left, edited, others).orLoneEntry();
    }
    return new Collisions(hash, left, rehashed, others.replace(old, fresh)).orLoneEntry();
  }

  private Object orLoneEntry() {
    if (size > 1) {
      return this;
    }
    FixedEntry<?, ?> other = others.any();
    return other != null ? other : rehashed.slots[0];
  }
}
