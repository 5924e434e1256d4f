package dev.firn.moshi;

import static java.util.Objects.requireNonNull;

import com.squareup.moshi.JsonAdapter;
import com.squareup.moshi.JsonDataException;
import com.squareup.moshi.JsonReader;
import com.squareup.moshi.JsonWriter;
import com.squareup.moshi.Moshi;
import com.squareup.moshi.Types;
import dev.firn.adapters.Declared;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a Firn type behave as the matching {@code java.util} one does. Add it to a {@link
 * Moshi.Builder}. A read-only type is read as an immutable value, and a sorted type in natural
 * order.
 */
public final class FirnJsonAdapterFactory implements JsonAdapter.Factory {
  /** Creates the factory. */
  public FirnJsonAdapterFactory() {}

  @Override
  public @Nullable JsonAdapter<?> create(
      Type type, Set<? extends Annotation> qualifiers, Moshi moshi) {
    Declared declared = qualifiers.isEmpty() ? Declared.of(type) : null;
    return declared == null
        ? null
        : new Adapter(declared, moshi.adapter(declared.plainType(Types::newParameterizedType)))
            .nullSafe();
  }

  private static final class Adapter extends JsonAdapter<Object> {
    private final Declared type;
    private final JsonAdapter<Object> standard;

    Adapter(Declared type, JsonAdapter<Object> standard) {
      this.type = type;
      this.standard = standard;
    }

    @Override
    public void toJson(JsonWriter out, @Nullable Object value) throws IOException {
      requireNonNull(value); // The wrapper writes null.
      String fault = type.whyReordered(value);
      if (fault != null) {
        throw new JsonDataException(fault + " at path " + out.getPath());
      }
      standard.toJson(out, type.kind().plain(value));
    }

    @Override
    public @Nullable Object fromJson(JsonReader in) throws IOException {
      String path = in.getPath(); // After the read, it has moved on.
      Object read = standard.fromJson(in);
      try {
        return read == null ? null : type.kind().freeze(read, null);
      } catch (ClassCastException | NullPointerException | IllegalArgumentException e) {
        throw new JsonDataException(type.kind().whyNotFrozen(e) + " at path " + path, e);
      }
    }

    @Override
    public String toString() {
      return standard + ".frozen()";
    }
  }
}
