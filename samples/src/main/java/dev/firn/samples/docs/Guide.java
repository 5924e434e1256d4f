package dev.firn.samples.docs;

import dev.firn.ImmutableList;
import dev.firn.ReadOnlyList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NullMarked;

/** The guide's example of a view and a copy. */
@NullMarked
final class Guide {
  private Guide() {}

  // example: view-or-copy
  static final class Team {
    private final List<String> members = new ArrayList<>();

    void join(String name) {
      members.add(name);
    }

    ReadOnlyList<String> members() {
      return ReadOnlyList.viewOf(members); // a view: O(1), and it follows the team
    }

    ImmutableList<String> snapshot() {
      return ImmutableList.copyOf(members); // a copy: O(n), and it never changes
    }
  }

  static void viewOrCopy() {
    Team team = new Team();
    ReadOnlyList<String> view = team.members();
    ImmutableList<String> copy = team.snapshot();
    team.join("Ada");
    System.out.println(view + " " + copy); // [Ada] []
  }
  // end
}
