package dev.firn.migrate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Tree;
import org.openrewrite.java.tree.JavaType;

/**
 * What the analysis found: which places move together, which must stay on Guava, and how each tree
 * is to change.
 */
final class Plan {
  /** A change of one tree, which is made only if {@code place} moves. */
  record Edit(Object place, Rule rule) {}

  /** A comment, and whether it is needed, which is known only when the analysis is over. */
  private record Note(BooleanSupplier needed, String text) {}

  final Groups groups = new Groups();
  final MapBuilders builders = new MapBuilders();
  final Unresolved unresolved = new Unresolved();
  final Declarations declarations;

  /** These three are by the id of the tree that they change. */
  final Map<UUID, Object> typeNames = new HashMap<>();

  final Map<UUID, Edit> calls = new HashMap<>();
  final Map<UUID, Edit> conversions = new HashMap<>();

  private final Map<UUID, List<Note>> notes = new HashMap<>();
  private final Set<Object> pinned = new HashSet<>();
  private Set<Object> pinnedGroups = Set.of();
  private Set<Object> namedGroups = Set.of();

  Plan(Declarations declarations) {
    this.declarations = declarations;
  }

  /** Joins two places between which values of {@code type} pass. */
  void join(Object one, Object other, @Nullable JavaType type) {
    groups.join(one, other);
    if (GuavaTypes.kindsIn(type).stream().anyMatch(kind -> kind.endsWith(".Builder"))) {
      builders.groups.join(one, other);
    }
  }

  /** Keeps the group of {@code place} on Guava. */
  void pin(Object place) {
    pinned.add(place);
  }

  /** Like {@link #pin(Object)}, and says why in a comment at {@code cause}. */
  void pin(Object place, Tree cause, String reason) {
    pin(place);
    note(cause, () -> true, "left on Guava, because " + reason);
  }

  /**
   * Like {@link #pin(Object, Tree, String)}, but is silent unless that keeps a type's name on
   * Guava.
   */
  void pinQuietly(Object place, Tree cause, String reason) {
    pin(place);
    note(cause, () -> namedGroups.contains(groups.of(place)), "left on Guava, because " + reason);
  }

  void noteIfKept(Object place, Tree at, String text) {
    note(at, () -> !moves(place), text);
  }

  void noteIfMoved(Object place, Tree at, String text) {
    note(at, () -> moves(place), text);
  }

  private void note(Tree at, BooleanSupplier needed, String text) {
    notes.computeIfAbsent(at.getId(), id -> new ArrayList<>()).add(new Note(needed, text));
  }

  /** Ends the analysis. Nothing may be joined or pinned afterwards. */
  void settle() {
    unresolved.settle(this);
    builders.settle(this);
    pinnedGroups = pinned.stream().map(groups::of).collect(Collectors.toSet());
    namedGroups = typeNames.values().stream().map(groups::of).collect(Collectors.toSet());
  }

  /** Must not be called before {@link #settle}. */
  boolean moves(Object place) {
    return !pinnedGroups.contains(groups.of(place));
  }

  List<String> notesOn(Tree tree) {
    return notes.getOrDefault(tree.getId(), List.of()).stream()
        .filter(note -> note.needed().getAsBoolean())
        .map(Note::text)
        .toList();
  }
}
