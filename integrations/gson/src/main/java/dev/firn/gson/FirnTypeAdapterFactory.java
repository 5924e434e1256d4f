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
import java.io.IOException;
import java.lang.reflect.Type;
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
    Type plain =
        declared.plainType(
            (raw, arguments) -> TypeToken.getParameterized(raw, arguments).getType());
    return (TypeAdapter<T>)
        new Adapter(declared, (TypeAdapter<Object>) gson.getAdapter(TypeToken.get(plain)))
            .nullSafe();
  }

  private static final class Adapter extends TypeAdapter<Object> {
    private final Declared type;
    private final TypeAdapter<Object> standard;

    Adapter(Declared type, TypeAdapter<Object> standard) {
      this.type = type;
      this.standard = standard;
    }

    @Override
    public void write(JsonWriter out, Object value) throws IOException {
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
    public Object read(JsonReader in) throws IOException {

      Object read = standard.read(in);
      try {
        return type.kind().freeze(read, null);
      } catch (ClassCastException | NullPointerException | IllegalArgumentException e) {
        throw new JsonSyntaxException(
            type.kind().whyNotFrozen(e) + " at path " + in.getPreviousPath(), e);
      }
    }
  }
}
