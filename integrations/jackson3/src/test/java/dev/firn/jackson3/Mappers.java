package dev.firn.jackson3;

import tools.jackson.core.JacksonException;
import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;

/** What differs between the versions of Jackson. The tests themselves are the same for both. */
final class Mappers {
  private Mappers() {}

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
