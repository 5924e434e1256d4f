package stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.firn.gson.FirnTypeAdapterFactory;
import java.lang.reflect.Type;

final class GsonFormat extends Format {
  private final Gson gson =
      new GsonBuilder()
          .registerTypeAdapterFactory(new FirnTypeAdapterFactory())
          .serializeNulls()
          .create();

  GsonFormat() {
    super("firn-gson", "Gson");
  }

  @Override
  boolean holds(Case each) {
    return each.sample().need() == Sample.Need.NOTHING && each.isDeclaredAsFirns();
  }

  @Override
  byte[] write(Object document, Type type) {
    return gson.toJson(document, type).getBytes(UTF_8);
  }

  @Override
  Object read(byte[] bytes, Type type) {
    return gson.fromJson(new String(bytes, UTF_8), type);
  }
}
