package dev.firn.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import java.io.IOException;

/** What differs between the versions of Jackson. The tests themselves are the same for both. */
final class Mappers {
  private Mappers() {}

  /** A user's deserializer, which has Jackson read another type. */
  abstract static class Converting extends JsonDeserializer<Object>
      implements ContextualDeserializer {
    abstract JavaType readAs(DeserializationContext context);

    abstract Object finish(Object read);

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return finish(context.readValue(parser, readAs(context)));
    }
  }

  /** A user's deserializer, which asks for another class at the same token. */
  static final class Delegating extends JsonDeserializer<Object> {
    private final Class<?> type;

    Delegating(Class<?> type) {
      this.type = type;
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return context.readValue(parser, type);
    }
  }

  static JsonMapper.Builder builder() {
    return JsonMapper.builder().findAndAddModules();
  }

  static ObjectMapper defaultTyping() {
    return builder()
        .activateDefaultTyping(
            BasicPolymorphicTypeValidator.builder()
                .allowIfSubType("dev.firn.")
                .allowIfSubType("java.util.")
                .build(),
            ObjectMapper.DefaultTyping.NON_FINAL)
        .build();
  }

  static String path(Exception e) {
    return ((JsonMappingException) e)
        .getPath().stream()
            .map(step -> step.getIndex() < 0 ? step.getFieldName() : "" + step.getIndex())
            .toList()
            .toString();
  }
}
