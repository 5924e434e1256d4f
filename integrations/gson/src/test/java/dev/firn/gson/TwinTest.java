package dev.firn.gson;

import static dev.firn.twins.JsonScenarios.swapped;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.firn.twins.JsonScenarios;
import dev.firn.twins.OddKey.CoarseOrder;
import dev.firn.twins.OddKey.FineOrder;
import dev.firn.twins.Setup;
import java.io.IOException;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class TwinTest {
  private static TypeAdapter<Object> asText(Function<String, Object> parse) {
    return new TypeAdapter<Object>() {
      @Override
      public void write(JsonWriter out, Object value) throws IOException {
        out.value(value.toString());
      }

      @Override
      public Object read(JsonReader in) throws IOException {
        return parse.apply(in.nextString());
      }
    }.nullSafe();
  }

  private record Swapping(Class<?> raw) implements TypeAdapterFactory {
    @Override
    @SuppressWarnings("unchecked")
    public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
      if (type.getRawType() != raw) {
        return null;
      }
      TypeAdapter<T> standard = gson.getDelegateAdapter(this, type);
      JsonElement empty = Map.class.isAssignableFrom(raw) ? new JsonObject() : new JsonArray();
      return new TypeAdapter<T>() {
        @Override
        public void write(JsonWriter out, T value) throws IOException {
          if (value == null) {
            out.value("none");
          } else {
            standard.write(out, value);
          }
        }

        @Override
        public T read(JsonReader in) throws IOException {
          return (T) swapped(standard.read(in), () -> standard.fromJsonTree(empty));
        }
      };
    }
  }

  private static JsonScenarios.Mapper open(Setup setup, Class<?> own) {
    GsonBuilder builder =
        new GsonBuilder()
            .serializeNulls()
            .registerTypeAdapter(FineOrder.class, asText(FineOrder::new))
            .registerTypeAdapter(CoarseOrder.class, asText(CoarseOrder::new));
    if (own != null) {
      builder.registerTypeAdapterFactory(new Swapping(own));
    }
    if (setup.hasAdapter()) {
      builder.registerTypeAdapterFactory(new FirnTypeAdapterFactory());
    }
    Gson gson = builder.create();
    return (holder, json) -> {
      Object read = gson.fromJson(json, holder);
      return read + " " + gson.toJson(read);
    };
  }

  @Test
  void everyTypeBehavesAsItsJavaUtilTwinDoes() throws Exception {
    JsonScenarios.compare("Gson", TwinTest::open);
  }
}
