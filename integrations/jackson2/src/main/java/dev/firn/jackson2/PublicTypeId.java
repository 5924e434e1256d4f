package dev.firn.jackson2;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.jsontype.TypeIdResolver;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import java.io.IOException;

/** Names a value by its interface, since the classes behind those may change between releases. */
final class PublicTypeId extends TypeSerializer {
  private final TypeSerializer standard;
  private final Class<?> name;

  PublicTypeId(TypeSerializer standard, Class<?> name) {
    this.name = name;
    this.standard = standard;
  }

  @Override
  public WritableTypeId writeTypePrefix(JsonGenerator out, WritableTypeId id) throws IOException {
    id.forValueType = name;
    return standard.writeTypePrefix(out, id);
  }

  @Override
  public WritableTypeId writeTypeSuffix(JsonGenerator out, WritableTypeId id) throws IOException {
    return standard.writeTypeSuffix(out, id);
  }

  @Override
  public TypeSerializer forProperty(BeanProperty property) {
    return new PublicTypeId(standard.forProperty(property), name);
  }

  @Override
  public JsonTypeInfo.As getTypeInclusion() {
    return standard.getTypeInclusion();
  }

  @Override
  public String getPropertyName() {
    return standard.getPropertyName();
  }

  @Override
  public TypeIdResolver getTypeIdResolver() {
    return standard.getTypeIdResolver();
  }
}
