package dev.firn.samples.docs;

import dev.firn.ImmutableList;
import dev.firn.ImmutableSortedSet;
import dev.firn.jackson3.SortedBy;
import java.util.Comparator;
import org.jspecify.annotations.NullMarked;
import tools.jackson.databind.json.JsonMapper;

@NullMarked
final class JacksonExample {
  // example: jackson-json
  static final class Descending implements Comparator<Integer> {
    @Override
    public int compare(Integer left, Integer right) {
      return right.compareTo(left);
    }
  }

  record Game(
      ImmutableList<String> players,
      @SortedBy(Descending.class) ImmutableSortedSet<Integer> scores) {}

  static void jacksonJson() {
    JsonMapper mapper = JsonMapper.builder().findAndAddModules().build();
    Game game = mapper.readValue("{\"players\":[\"Ada\"],\"scores\":[1,3]}", Game.class);
    System.out.println(game); // Game[players=[Ada], scores=[3, 1]]
  }

  // end

  private JacksonExample() {}
}
