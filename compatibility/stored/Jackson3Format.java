package stored;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.firn.jackson3.FirnModule;
import java.lang.reflect.Type;
import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;

final class Jackson3Format extends JacksonFormat {
  private final ObjectMapper mapper;

  Jackson3Format(Typing typing) {
    super(3, typing);
    JsonMapper.Builder builder = JsonMapper.builder().addModule(new FirnModule());
    if (typing != Typing.NONE) {
      builder.activateDefaultTyping(
          BasicPolymorphicTypeValidator.builder()
              .allowIfSubType("dev.firn.")
              .allowIfSubType("java.")
              .allowIfSubType("stored.")
              .allowIfSubType("[Lstored.")
              .build(),
          DefaultTyping.valueOf(typing.name()),
          JsonTypeInfo.As.valueOf(typing.inclusion));
    }
    mapper = builder.build();
  }

  @Override
  byte[] write(Object document, Type type) {
    return mapper.writerFor(mapper.constructType(type)).writeValueAsBytes(document);
  }

  @Override
  Object read(byte[] bytes, Type type) {
    return mapper.readValue(bytes, mapper.constructType(type));
  }
}
