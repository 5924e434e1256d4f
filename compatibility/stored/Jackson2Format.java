package stored;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectMapper.DefaultTyping;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import dev.firn.jackson2.FirnModule;
import java.io.IOException;
import java.lang.reflect.Type;

final class Jackson2Format extends JacksonFormat {
  private final ObjectMapper mapper;

  Jackson2Format(Typing typing) {
    super(2, typing);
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
  byte[] write(Object document, Type type) throws IOException {
    return mapper.writerFor(mapper.constructType(type)).writeValueAsBytes(document);
  }

  @Override
  Object read(byte[] bytes, Type type) throws IOException {
    return mapper.readValue(bytes, mapper.constructType(type));
  }
}
