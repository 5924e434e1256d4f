package dev.firn.jackson3;

import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;

/** What differs between the versions of Jackson. The tests themselves are the same for both. */
final class Mappers {
  private Mappers() {}

  /** A user's deserializer, which has Jackson read another type. */
  abstract static class Converting extends ValueDeserializer<Object> {
    abstract JavaType readAs(DeserializationContext context);

    abstract Object finish(Object read);

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
      return finish(context.readValue(parser, readAs(context)));
    }
  }

  /** A user's deserializer, which asks for another class at the same token. */
  static final class Delegating extends ValueDeserializer<Object> {
    private final Class<?> type;

    Delegating(Class<?> type) {
      this.type = type;
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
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
            DefaultTyping.NON_FINAL)
        .build();
  }

  static String path(Exception e) {
    return ((JacksonException) e)
        .getPath().stream()
            .map(step -> step.getIndex() < 0 ? step.getPropertyName() : "" + step.getIndex())
            .toList()
            .toString();
  }
}
