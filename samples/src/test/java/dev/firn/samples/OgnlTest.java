package dev.firn.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import dev.firn.ReadOnlySet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.ibatis.scripting.xmltags.XMLLanguageDriver;
import org.apache.ibatis.session.Configuration;
import org.junit.jupiter.api.Test;

/** MyBatis finds methods on the run-time class of a value, which is not one that it could name. */
class OgnlTest {
  private static String sql(Object value) {
    String script =
        """
        <script>
          <if test="xs.isEmpty()">none</if>
          <if test="xs.size() == 1">one</if>
          <if test="xs.size > 1 and !xs.isEmpty">many</if>
          <foreach collection="xs" item="x" separator=",">${x}</foreach>
        </script>
        """;
    return new XMLLanguageDriver()
        .createSqlSource(new Configuration(), script.strip(), Map.class)
        .getBoundSql(new HashMap<>(Map.of("xs", value)))
        .getSql();
  }

  @Test
  void everyFormAnswersAsTheJdksDoes() {
    for (int size = 0; size < 3; size++) {
      ImmutableList<Integer> list = ImmutableList.fill(size, i -> i);
      ImmutableMap<Integer, Integer> map = list.associateWith(i -> i);
      for (Collection<Integer> form :
          List.of(
              list,
              list.adding(9).removing(9),
              list.reversed(),
              list.toBuilder(),
              map.keySet(),
              map.values(),
              ImmutableSet.copyOf(list).toBuilder(),
              ImmutableSortedSet.copyOf(list),
              ReadOnlyList.viewOf(List.copyOf(list)),
              ReadOnlyList.lazy(() -> list),
              ReadOnlySet.viewOf(Set.copyOf(list)),
              ReadOnlyCollection.viewOf(List.copyOf(list)))) {
        assertEquals(sql(new ArrayList<>(form)), sql(form));
      }
      assertEquals(sql(new ArrayList<>(map.entrySet())), sql(map.entrySet()));
      for (Map<Integer, Integer> form :
          List.of(
              map, map.toBuilder(), ImmutableSortedMap.copyOf(map), ReadOnlyMap.lazy(() -> map))) {
        assertEquals(sql(new LinkedHashMap<>(form)), sql(form));
      }
    }
  }
}
