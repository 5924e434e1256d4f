package dev.firn.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** The seeded input of one case. A map's values are its keys. */
final class Data {
  /** How many single updates one operation makes. */
  private static final int UPDATES = 1000;

  /** A processor learns the branches of a short sequence by heart, which no real program allows. */
  private static final int READS = 250_000;

  /** Enough where each read waits for memory. */
  private static final int LARGE_READS = 50_000;

  final List<String> keys;
  final Map<String, String> pairs = new LinkedHashMap<>();

  /** Random places to read. */
  final int[] reads;

  /** For each of {@link #reads}, a key that equals the stored one, and is not the same object. */
  final String[] readKeys;

  final int[] writes;

  Data(int size) {
    this(randomKeys(size));
  }

  Data(List<String> keys) {
    this.keys = keys;
    keys.forEach(key -> pairs.put(key, key));
    int bound = Math.max(keys.size(), 1);
    reads = new Random(2).ints(bound > 1000 ? LARGE_READS : READS, 0, bound).toArray();
    List<String> copies = keys.stream().map(key -> new String(key.toCharArray())).toList();
    readKeys = new String[reads.length];
    Arrays.setAll(readKeys, i -> keys.isEmpty() ? "absent" : copies.get(reads[i]));
    writes = Arrays.copyOf(reads, UPDATES);
  }

  private static List<String> randomKeys(int size) {
    return new Random(1)
        .longs(size)
        .mapToObj(bits -> Long.toUnsignedString(bits, 36))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Returns as many keys, all with one hash code, in random order. */
  Data colliding() {
    List<String> same = new ArrayList<>();
    int top = Integer.highestOneBit(keys.size()) << 1;
    for (int i = 0; i < keys.size(); i++) {
      same.add(Integer.toBinaryString(top | i).replace("0", "Aa").replace("1", "BB"));
    }
    Collections.shuffle(same, new Random(3));
    return new Data(same);
  }
}
