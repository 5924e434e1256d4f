package dev.firn.moshi;

import com.squareup.moshi.JsonAdapter;
import com.squareup.moshi.JsonReader;
import com.squareup.moshi.JsonWriter;
import com.squareup.moshi.Moshi;
import com.squareup.moshi.Types;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Moshi has no adapter for {@code SortedSet} or {@code SortedMap}, unless the user adds one. */
final class SortedAdapters {
  /** The types that this thread is asking a copy of Moshi about. */
  private static final ThreadLocal<Set<Type>> ASKING = ThreadLocal.withInitial(HashSet::new);

  private SortedAdapters() {}

  /** It asks a copy, since a failed look-up spoils the others that Moshi has under way. */
  private static boolean hasAdapter(Moshi moshi, Type sorted) {
    if (!ASKING.get().add(sorted)) {
      return true; // The user's adapter is being made, for a recursive type.
    }
    try {
      return moshi.newBuilder().build().adapter(sorted) != null;
    } catch (IllegalArgumentException e) {
      return !String.valueOf(e.getMessage())
          .startsWith("No JsonAdapter for " + Types.getRawType(sorted).getName());
    } finally {
      ASKING.get().remove(sorted);
    }
  }

  /** Returns the user's adapter, or one that reads every key and leaves them unsorted. */
  static JsonAdapter<Object> find(Moshi moshi, Type sorted) {
    Class<?> raw = Types.getRawType(sorted);
    if (hasAdapter(moshi, sorted)) {
      return moshi.adapter(sorted);
    }
    Type[] arguments = ((ParameterizedType) sorted).getActualTypeArguments();
    // Moshi's map keeps keys apart whenever their order does. Its set goes by equals alone.
    return raw == SortedMap.class
        ? moshi.adapter(Types.newParameterizedType(Map.class, arguments))
        : new Elements(moshi, arguments[0]);
  }

  /** The adapter for {@code Set}, except that Moshi's own is not given the elements to hash. */
  private static final class Elements extends JsonAdapter<Object> {
    private final Moshi moshi;
    private final Type elementType;
    private final JsonAdapter<Object> sets;

    Elements(Moshi moshi, Type elementType) {
      this.moshi = moshi;
      this.elementType = elementType;
      this.sets = moshi.adapter(Types.newParameterizedType(Set.class, elementType));
    }

    /** Only its text tells, and in a recursive type not before the first use. */
    private boolean isMoshisOwn() {
      return sets.toString().endsWith(".collection().nullSafe()");
    }

    @Override
    public @Nullable Object fromJson(JsonReader in) throws IOException {
      if (in.peek() != JsonReader.Token.BEGIN_ARRAY || !isMoshisOwn()) {
        return sets.fromJson(in);
      }
      JsonAdapter<Object> elements = moshi.adapter(elementType);
      List<@Nullable Object> read = new ArrayList<>();
      in.beginArray();
      while (in.hasNext()) {
        read.add(elements.fromJson(in));
      }
      in.endArray();
      return read;
    }

    @Override
    public void toJson(JsonWriter out, @Nullable Object value) throws IOException {
      sets.toJson(out, value);
    }

    @Override
    public String toString() {
      return sets.toString();
    }
  }
}
