package dev.firn.moshi;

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
import java.util.Map;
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
    Declared declared = Declared.of(type);
    if (declared == null) {
      return null;
    }
    Type plain = declared.plainType(Types::newParameterizedType);
    if (qualifiers.isEmpty()) {
      return new Adapter(
          declared,
          declared.kind().isSorted() ? SortedAdapters.find(moshi, plain) : moshi.adapter(plain));
    }
    try {
      return moshi.nextAdapter(this, type, qualifiers);
    } catch (IllegalArgumentException noneForFirnsType) {
      try {
        return new Adapter(declared, moshi.adapter(plain, qualifiers));
      } catch (IllegalArgumentException noneForThePlainType) {
        noneForThePlainType.addSuppressed(noneForFirnsType);
        throw noneForThePlainType;
      }
    }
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
      if (value == null) {
        standard.toJson(out, null);
        return;
      }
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
        return read == null ? null : withEveryKey(type.kind().freeze(read, null), read, path);
      } catch (ClassCastException | NullPointerException | IllegalArgumentException e) {
        throw new JsonDataException(type.kind().whyNotFrozen(e) + " at path " + path, e);
      }
    }

    /** Moshi's map tells keys apart by both hash and order, so it can miss a repeated one. */
    private static Object withEveryKey(Object frozen, Object read, String path) {
      if (frozen instanceof Map<?, ?> map && map.size() < ((Map<?, ?>) read).size()) {
        throw new JsonDataException("A map key has multiple values at path " + path + ": " + read);
      }
      return frozen;
    }

    @Override
    public String toString() {
      return standard + ".frozen()";
    }
  }
}
