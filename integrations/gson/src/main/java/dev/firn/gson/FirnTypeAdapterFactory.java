package dev.firn.gson;

import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.firn.adapters.Declared;
import dev.firn.adapters.Kind;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Makes a Firn type behave as the matching {@code java.util} one does. Register it with {@link
 * com.google.gson.GsonBuilder#registerTypeAdapterFactory}. A read-only type is read as an immutable
 * value, and a sorted type in natural order.
 */
public final class FirnTypeAdapterFactory implements TypeAdapterFactory {
  /** Creates the factory. */
  public FirnTypeAdapterFactory() {}

  @Override
  @SuppressWarnings("unchecked") // Each adapter is given only values of its own type.
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    Declared declared = Declared.of(type.getType());
    if (declared == null) {
      return null;
    }
    TypeAdapter<?> standard = adapterOf(gson, declared);
    if (declared.kind().isSorted() && isGsonsOwn(standard)) {
      Kind unsorted = declared.kind().isMap() ? Kind.MAP : Kind.SET;
      TypeAdapter<?> wider =
          adapterOf(gson, new Declared(unsorted, declared.raw(), declared.arguments()));
      // Gson's stand-in for an adapter that it is still making does not say whose that is.
      standard =
          (isGsonsOwn(wider) || wider.getClass().getEnclosingClass() == Gson.class)
              ? standard
              : wider;
    }
    return (TypeAdapter<T>) new Adapter(declared, (TypeAdapter<@Nullable Object>) standard);
  }

  private static TypeAdapter<?> adapterOf(Gson gson, Declared type) {
    return gson.getAdapter(
        TypeToken.get(
            type.plainType(
                (raw, arguments) -> TypeToken.getParameterized(raw, arguments).getType())));
  }

  private static boolean isGsonsOwn(TypeAdapter<?> adapter) {
    return adapter
        .getClass()
        .getName()
        .matches(".*\\.internal\\.bind\\.(Collection|Map)TypeAdapterFactory.*");
  }

  private static final class Adapter extends TypeAdapter<@Nullable Object> {
    private final Declared type;
    private final TypeAdapter<@Nullable Object> standard;

    Adapter(Declared type, TypeAdapter<@Nullable Object> standard) {
      this.type = type;
      this.standard = standard;
    }

    @Override
    public void write(JsonWriter out, @Nullable Object value) throws IOException {
      if (value == null) {
        standard.write(out, null);
        return;
      }
      String fault = type.whyReordered(value);
      if (fault != null && (type.raw().isInterface() || isDocument(out))) {
        throw new JsonIOException(fault);
      }
      standard.write(out, type.kind().plain(value));
    }

    /**
     * Gson goes by a value's own class where no type is declared. Inside an {@code Object}, nothing
     * reads it back as sorted; as the whole document, something may. Only the stack tells which.
     */
    private static boolean isDocument(JsonWriter out) {
      for (StackTraceElement frame : new Throwable().getStackTrace()) {
        if (frame.getClassName().startsWith("com.google.gson.internal.")) {
          return false;
        }
      }
      return out.getClass() == JsonWriter.class;
    }

    @Override
    public @Nullable Object read(JsonReader in) throws IOException {
      Object read = null;
      try {
        read = standard.read(in);
        return read == null ? null : type.kind().freeze(read, null);
      } catch (ClassCastException | NullPointerException | IllegalArgumentException e) {
        if (read == null && !type.kind().isSorted()) { // A tree refuses a key as it is read.
          throw e;
        }
        throw new JsonSyntaxException(
            type.kind().whyNotFrozen(e) + " at path " + in.getPreviousPath(), e);
      }
    }
  }
}
