package stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.squareup.moshi.Moshi;
import dev.firn.moshi.FirnJsonAdapterFactory;
import java.io.IOException;
import java.lang.reflect.Type;

final class MoshiFormat extends Format {
  private final Moshi moshi = new Moshi.Builder().add(new FirnJsonAdapterFactory()).build();

  MoshiFormat() {
    super("firn-moshi", "Moshi");
  }

  @Override
  boolean holds(Case each) {
    return each.sample().need() == Sample.Need.NOTHING && each.isDeclaredAsFirns();
  }

  @Override
  byte[] write(Object document, Type type) {
    return moshi.adapter(type).serializeNulls().toJson(document).getBytes(UTF_8);
  }

  @Override
  Object read(byte[] bytes, Type type) throws IOException {
    return moshi.adapter(type).fromJson(new String(bytes, UTF_8));
  }
}
