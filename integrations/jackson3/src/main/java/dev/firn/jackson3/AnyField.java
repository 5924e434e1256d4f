package dev.firn.jackson3;

import static java.util.Objects.requireNonNull;

import dev.firn.adapters.Kind;
import dev.firn.adapters.Puts;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.NullValueProvider;
import tools.jackson.databind.deser.SettableAnyProperty;
import tools.jackson.databind.introspect.AnnotatedMember;

/** A {@code @JsonAnySetter} field of a Firn map type. Each unknown property gives it a new map. */
final class AnyField extends SettableAnyProperty {

  /** Reads the values. */
  private final SettableAnyProperty standard;

  @SuppressWarnings("unchecked") // The handler of a type is its deserializer.
  AnyField(SettableAnyProperty standard) {
    this(standard, (ValueDeserializer<Object>) standard.getType().getValueHandler());
  }

  private AnyField(SettableAnyProperty standard, ValueDeserializer<Object> values) {
    super(
        standard.getProperty(),
        standard.getProperty().getMember(),
        standard.getType(),
        new Keys(standard.getProperty()),
        values,
        null);
    this.standard = standard;
  }

  @Override
  public boolean hasValueDeserializer() {
    return standard.hasValueDeserializer();
  }

  @Override
  public SettableAnyProperty withValueDeserializer(ValueDeserializer<Object> values) {
    return new AnyField(standard.withValueDeserializer(values), values);
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) {
    return standard.deserialize(parser, context);
  }

  @Override
  public ValueDeserializer<Object> getValueDeserializer() {
    return standard.getValueDeserializer();
  }

  @Override
  public SettableAnyProperty withNullProvider(NullValueProvider nulls) {
    return new AnyField(standard.withNullProvider(nulls), _valueDeserializer);
  }

  @Override
  public boolean skipOrFailOnNull(JsonParser parser, DeserializationContext context, String name) {
    return standard.skipOrFailOnNull(parser, context, name);
  }

  @Override
  protected void _set(DeserializationContext context, Object bean, Object key, Object value) {
    Object map = _setter.getValue(bean);
    if (map == null) {
      map =
          requireNonNull(Kind.of(_setter.getRawType()))
              .freeze(Map.of(), DeclaredOrder.of(_property, true).comparator());
    }
    _setter.setValue(bean, Puts.putting(map, key, value));
  }

  /** Finds the field's key deserializer at first use, since the standard setter hides its own. */
  private static final class Keys extends KeyDeserializer {

    private final BeanProperty property;
    private final JavaType type;
    private volatile @Nullable KeyDeserializer found;

    Keys(BeanProperty property) {
      this.property = property;
      this.type = property.getMember().getType().getKeyType();
    }

    @Override
    public Object deserializeKey(String key, DeserializationContext context) {
      KeyDeserializer keys = found;
      if (keys == null) {
        AnnotatedMember field = property.getMember();
        Object custom =
            context.getAnnotationIntrospector().findKeyDeserializer(context.getConfig(), field);

        keys =
            custom == null
                ? context.findKeyDeserializer(type, property)
                : context.keyDeserializerInstance(field, custom);
        found = keys;
      }
      return keys.deserializeKey(key, context);
    }
  }
}
