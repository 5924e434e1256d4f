package dev.firn.jackson2;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;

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
