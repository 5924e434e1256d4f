package dev.firn.jackson3;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.jsontype.TypeIdResolver;
import tools.jackson.databind.jsontype.TypeSerializer;

/** Names a value by its interface, since the classes behind those may change between releases. */
final class PublicTypeId extends TypeSerializer {
  private final TypeSerializer standard;
  private final Class<?> name;

  PublicTypeId(TypeSerializer standard, Class<?> name) {
    this.name = name;
    this.standard = standard;
  }

  @Override
  public WritableTypeId writeTypePrefix(
      JsonGenerator out, SerializationContext context, WritableTypeId id) {
    id.forValueType = name;
    return standard.writeTypePrefix(out, context, id);
  }

  @Override
  public WritableTypeId writeTypeSuffix(
      JsonGenerator out, SerializationContext context, WritableTypeId id) {
    return standard.writeTypeSuffix(out, context, id);
  }

  @Override
  public TypeSerializer forProperty(SerializationContext context, BeanProperty property) {
    return new PublicTypeId(standard.forProperty(context, property), name);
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
