package dev.firn.benchmarks;

import dev.firn.ImmutableList;
import dev.firn.benchmarks.Job.Operation;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import kotlinx.collections.immutable.ExtensionsKt;
import kotlinx.collections.immutable.PersistentList;
import org.openjdk.jmh.infra.Blackhole;
import org.pcollections.TreePVector;
import scala.collection.immutable.Vector;
import scala.jdk.javaapi.CollectionConverters;

/**
 * A library's list, through its own API. A fork runs one library, so these calls are all inlined.
 */
abstract class ListLibrary<L> implements Job.Named {

  private final String name;

  private ListLibrary(String name) {
    this.name = name;
  }

  @Override
  public String name() {
    return name;
  }

  abstract L copy(List<String> source);

  abstract String get(L list, int index);

  abstract void iterate(L list, Blackhole sink);

  L append(L list, String element) {
    throw new UnsupportedOperationException(name);
  }

  L prepend(L list, String element) {
    throw new UnsupportedOperationException(name);
  }

  L removeFirst(L list) {
    throw new UnsupportedOperationException(name);
  }

  L removeLast(L list, int size) {
    throw new UnsupportedOperationException(name);
  }

  Operation visiting(L list) {
    throw new UnsupportedOperationException(name);
  }

  L replace(L list, int index, String element) {
    throw new UnsupportedOperationException(name);
  }

  L insert(L list, int index, String element) {
    throw new UnsupportedOperationException(name);
  }

  L concat(L left, L right) {
    throw new UnsupportedOperationException(name);
  }

  final L make(Data data, boolean grown) {
    if (!grown) {
      return copy(data.keys);
    }
    L list = copy(List.of());
    for (String key : data.keys) {
      list = append(list, key);
    }
    return list;
  }

  final Operation getting(Data data, boolean grown) {
    return getting(data, make(data, grown));
  }

  final Operation getting(Data data, L list) {
    return sink -> {
      for (int index : data.reads) {
        sink.consume(get(list, index));
      }
    };
  }

  final Operation iterating(Data data, boolean grown) {
    L list = make(data, grown);
    return sink -> iterate(list, sink);
  }

  final Operation replacing(Data data) {
    L list = copy(data.keys);
    return sink -> {
      for (int index : data.writes) {
        sink.consume(replace(list, index, "new"));
      }
    };
  }

  final Operation prepending(Data data) {
    return Job.making(
        () -> {
          L list = copy(List.of());
          for (String key : data.keys) {
            list = prepend(list, key);
          }
          return list;
        });
  }

  /** Passes each key through a queue that holds as many. */
  final Operation queueing(Data data) {
    L full = make(data, true);
    return Job.making(
        () -> {
          L list = full;
          for (String key : data.keys) {
            list = removeFirst(append(list, key));
          }
          return list;
        });
  }

  final Operation popping(Data data) {
    L full = make(data, true);
    return Job.making(
        () -> {
          L list = full;
          for (int size = data.keys.size(); size > 0; size--) {
            list = removeLast(list, size);
          }
          return list;
        });
  }

  /** Inserts at random places in the middle tenth. */
  final Operation inserting(Data data) {
    L list = copy(data.keys);
    int start = data.keys.size() * 9 / 20;
    return sink -> {
      for (int i = 0; i < 100; i++) {
        sink.consume(insert(list, start + data.writes[i] / 10, "new"));
      }
    };
  }

  /** Each side is three short of the size, so that it does not end on a node's edge. */
  final Operation concatenating(Data data) {
    L left = copy(data.keys.subList(3, data.keys.size()));
    L right = copy(data.keys.subList(0, data.keys.size() - 3));
    return Job.making(() -> concat(left, right));
  }

  /** Reads a list that was made of short runs, by concatenations and as many random inserts. */
  final Operation readingChurned(Data data) {
    Random random = new Random(4);
    L list = copy(List.of());
    for (int size = 0; size < data.keys.size(); size++) {
      int run = Math.min(random.nextInt(400), data.keys.size() - size - 1);
      list = concat(list, copy(data.keys.subList(size, size + run / 2)));
      for (size += run / 2; run > 1; run -= 2, size++) {
        list = insert(list, random.nextInt(size + 1), data.keys.get(size));
      }
      list = append(list, data.keys.get(size));
    }
    return getting(data, list);
  }

  private abstract static class OfJavaUtil<L extends List<String>> extends ListLibrary<L> {
    OfJavaUtil(String name) {
      super(name);
    }

    @Override
    final String get(L list, int index) {
      return list.get(index);
    }

    @Override
    final void iterate(L list, Blackhole sink) {
      for (String element : list) {
        sink.consume(element);
      }
    }
  }

  /** A list that has no updates. */
  static final class Fixed extends OfJavaUtil<List<String>> {
    private final UnaryOperator<List<String>> copy;

    Fixed(String name, UnaryOperator<List<String>> copy) {
      super(name);
      this.copy = copy;
    }

    @Override
    List<String> copy(List<String> source) {
      return copy.apply(source);
    }
  }

  static final class Firn extends OfJavaUtil<ImmutableList<String>> {
    Firn() {
      super("Firn");
    }

    @Override
    ImmutableList<String> prepend(ImmutableList<String> list, String element) {
      return list.addingFirst(element);
    }

    @Override
    ImmutableList<String> removeFirst(ImmutableList<String> list) {
      return list.removingAt(0);
    }

    @Override
    ImmutableList<String> removeLast(ImmutableList<String> list, int size) {
      return list.removingAt(size - 1);
    }

    @Override
    Operation visiting(ImmutableList<String> list) {
      return sink -> list.forEach(sink::consume);
    }

    @Override
    ImmutableList<String> copy(List<String> source) {
      return ImmutableList.copyOf(source);
    }

    @Override
    ImmutableList<String> append(ImmutableList<String> list, String element) {
      return list.adding(element);
    }

    @Override
    ImmutableList<String> replace(ImmutableList<String> list, int index, String element) {
      return list.replacingAt(index, element);
    }

    @Override
    ImmutableList<String> insert(ImmutableList<String> list, int index, String element) {
      return list.addingAt(index, element);
    }

    @Override
    ImmutableList<String> concat(ImmutableList<String> left, ImmutableList<String> right) {
      return left.addingAll(right);
    }
  }

  static final class Kotlinx extends OfJavaUtil<PersistentList<String>> {
    Kotlinx() {
      super("kotlinx");
    }

    @Override
    PersistentList<String> removeLast(PersistentList<String> list, int size) {
      return list.removingAt(size - 1);
    }

    @Override
    PersistentList<String> copy(List<String> source) {
      return ExtensionsKt.toPersistentList(source);
    }

    @Override
    PersistentList<String> append(PersistentList<String> list, String element) {
      return list.adding(element);
    }

    @Override
    PersistentList<String> replace(PersistentList<String> list, int index, String element) {
      return list.replacingAt(index, element);
    }

    @Override
    PersistentList<String> insert(PersistentList<String> list, int index, String element) {
      return list.addingAt(index, element);
    }

    @Override
    PersistentList<String> concat(PersistentList<String> left, PersistentList<String> right) {
      return left.addingAll(right);
    }
  }

  static final class PCollections extends OfJavaUtil<TreePVector<String>> {
    PCollections() {
      super("PCollections");
    }

    @Override
    TreePVector<String> copy(List<String> source) {
      return TreePVector.from(source);
    }

    @Override
    TreePVector<String> append(TreePVector<String> list, String element) {
      return list.plus(element);
    }

    @Override
    TreePVector<String> insert(TreePVector<String> list, int index, String element) {
      return list.plus(index, element);
    }

    @Override
    TreePVector<String> concat(TreePVector<String> left, TreePVector<String> right) {
      return left.plusAll(right);
    }
  }

  @SuppressWarnings("unchecked") // A vector's updates give vectors.
  static final class Scala extends ListLibrary<Vector<String>> {
    Scala() {
      super("Scala");
    }

    @Override
    Vector<String> prepend(Vector<String> list, String element) {
      return (Vector<String>) ops(list).prepended(element);
    }

    @Override
    Vector<String> removeFirst(Vector<String> list) {
      return (Vector<String>) ops(list).tail();
    }

    @Override
    Vector<String> removeLast(Vector<String> list, int size) {
      return (Vector<String>) ops(list).init();
    }

    @Override
    Operation visiting(Vector<String> list) {
      return sink ->
          list.foreach(
              element -> {
                sink.consume(element);
                return sink;
              });
    }

    /** To javac, the methods of the class itself are ambiguous. */
    private static scala.collection.immutable.SeqOps<String, ?, ?> ops(Vector<String> list) {
      return list;
    }

    @Override
    Vector<String> copy(List<String> source) {
      return Vector.from(CollectionConverters.asScala(source));
    }

    @Override
    String get(Vector<String> list, int index) {
      return list.apply(index);
    }

    @Override
    void iterate(Vector<String> list, Blackhole sink) {
      for (scala.collection.Iterator<String> elements = list.iterator(); elements.hasNext(); ) {
        sink.consume(elements.next());
      }
    }

    @Override
    Vector<String> append(Vector<String> list, String element) {
      return (Vector<String>) ops(list).appended(element);
    }

    @Override
    Vector<String> replace(Vector<String> list, int index, String element) {
      return (Vector<String>) ops(list).updated(index, element);
    }

    @Override
    Vector<String> concat(Vector<String> left, Vector<String> right) {
      return left.appendedAll(right);
    }
  }

  static final class Bifurcan extends ListLibrary<io.lacuna.bifurcan.IList<String>> {
    Bifurcan() {
      super("Bifurcan");
    }

    @Override
    io.lacuna.bifurcan.IList<String> prepend(
        io.lacuna.bifurcan.IList<String> list, String element) {
      return list.addFirst(element);
    }

    @Override
    io.lacuna.bifurcan.IList<String> removeFirst(io.lacuna.bifurcan.IList<String> list) {
      return list.removeFirst();
    }

    @Override
    io.lacuna.bifurcan.IList<String> removeLast(io.lacuna.bifurcan.IList<String> list, int size) {
      return list.removeLast();
    }

    @Override
    io.lacuna.bifurcan.IList<String> copy(List<String> source) {
      return io.lacuna.bifurcan.List.from(source);
    }

    @Override
    String get(io.lacuna.bifurcan.IList<String> list, int index) {
      return list.nth(index);
    }

    @Override
    void iterate(io.lacuna.bifurcan.IList<String> list, Blackhole sink) {
      for (String element : list) {
        sink.consume(element);
      }
    }

    @Override
    io.lacuna.bifurcan.IList<String> append(io.lacuna.bifurcan.IList<String> list, String element) {
      return list.addLast(element);
    }

    @Override
    io.lacuna.bifurcan.IList<String> replace(
        io.lacuna.bifurcan.IList<String> list, int index, String element) {
      return list.set(index, element);
    }

    @Override
    io.lacuna.bifurcan.IList<String> insert(
        io.lacuna.bifurcan.IList<String> list, int index, String element) {
      return list.slice(0, index).addLast(element).concat(list.slice(index, list.size()));
    }

    @Override
    io.lacuna.bifurcan.IList<String> concat(
        io.lacuna.bifurcan.IList<String> left, io.lacuna.bifurcan.IList<String> right) {
      return left.concat(right);
    }
  }
}
