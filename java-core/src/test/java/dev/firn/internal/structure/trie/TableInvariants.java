package dev.firn.internal.structure.trie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.internal.FixedEntry;
import dev.firn.internal.structure.Table;
import dev.firn.internal.structure.flat.FlatTable;
import dev.firn.testing.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks the invariants that {@link TrieTable} lists, and that a table finds what it iterates. */
public final class TableInvariants {
  private TableInvariants() {}

  public static boolean isFlat(Table<?, ?> table) {
    return table instanceof FlatTable;
  }

  public static boolean hasTrie(Table<?, ?> table) {
    return table.trieIfBuilt() != null;
  }

  public static void check(Table<?, ?> table) {
    int position = 0;
    for (Map.Entry<?, ?> entry : Numbers.drain(table.entries())) {
      FixedEntry<?, ?> next = table.entryFrom(position);
      assertSame(entry.getKey(), next.getKey());
      assertEquals(next.position(), table.entryOf(entry.getKey()).position());
      position = next.position() + 1;
    }
    assertNull(table.entryFrom(position));
    TrieTable<?, ?> trie = (TrieTable<?, ?>) table.trieIfBuilt();
    if (trie != null) {
      List<FixedEntry<?, ?>> entries = new ArrayList<>();
      byPosition(trie.byPosition, trie.shift, 0, entries);
      assertTrue(entries.stream().allMatch(entry -> entry.position() < trie.tailStart()));
      byPosition(trie.tail, 0, trie.tailStart(), entries);
      assertTrue(position <= trie.next);
      assertEquals(table.size(), entries.size());
      assertEquals(table.size(), byKey(trie.byKey, 0, 0, false));
      entries.forEach(entry -> assertSame(entry, trie.entryOf(entry.getKey())));
    }
  }

  /** Returns the nodes of {@code newer} that {@code older} lacks. */
  public static int newNodes(Table<?, ?> older, Table<?, ?> newer) {
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    collect(older, seen);
    int before = seen.size();
    collect(newer, seen);
    return seen.size() - before;
  }

  private static void collect(Object part, Set<Node> seen) {
    if (part instanceof Table<?, ?> table) {
      TrieTable<?, ?> trie = (TrieTable<?, ?>) table.trie();
      List.of(trie.byKey, trie.byPosition, trie.tail).forEach(root -> collect(root, seen));
    } else if (part instanceof Node node && seen.add(node)) {
      Arrays.stream(node.slots).forEach(slot -> collect(slot, seen));
    }
  }

  private static int[] digits(Node node) {
    assertEquals(Integer.bitCount(node.bitmap), node.slots.length);
    int[] digits = BitSet.valueOf(new long[] {node.bitmap & 0xFFFFFFFFL}).stream().toArray();
    int branches = 0;
    for (int i = 0; i < digits.length; i++) {
      branches |= node.slots[i] instanceof Node ? 1 << digits[i] : 0;
    }
    assertEquals(branches, node.branches);
    return digits;
  }

  private static void byPosition(Node node, int shift, int start, List<FixedEntry<?, ?>> entries) {
    int[] digits = digits(node);
    for (int i = 0; i < digits.length; i++) {
      if (shift == 0) {
        FixedEntry<?, ?> entry = (FixedEntry<?, ?>) node.slots[i];
        assertEquals(start + digits[i], entry.position());
        entries.add(entry);
      } else {
        Node child = (Node) node.slots[i];
        assertNotEquals(0, child.bitmap);
        byPosition(child, shift - 5, start + (digits[i] << shift), entries);
      }
    }
  }

  private static int byKey(Node node, int shift, long path, boolean secret) {
    int[] digits = digits(node);
    assertTrue(shift == 0 || digits.length > 1 || node.slots[0] instanceof Node, "idle node");
    int size = 0;
    for (int i = 0; i < digits.length; i++) {
      long below = path | (long) digits[i] << shift;
      if (node.slots[i] instanceof Node child) {
        size += byKey(child, shift + 5, below, secret);
        continue;
      }
      int hash = HashTrie.hashOfSlot(node.slots[i], secret);
      if (node.slots[i] instanceof Collisions collisions) {
        assertTrue(collisions.size > 1);
        assertTrue(byKey(collisions.rehashed, 0, 0, true) <= (secret ? 0 : collisions.size));
        size += collisions.size;
      } else {
        size++;
      }
      assertEquals(below, hash & 0xFFFFFFFFL & ((1L << (shift + 5)) - 1));
    }
    return size;
  }
}
