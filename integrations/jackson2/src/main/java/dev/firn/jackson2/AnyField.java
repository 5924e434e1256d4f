package dev.firn.jackson2;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.SettableAnyProperty;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import dev.firn.adapters.Kind;
import dev.firn.adapters.Puts;
import java.io.IOException;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@code @JsonAnySetter} field of a Firn map type. Each unknown property gives it a new map. */
final class AnyField extends SettableAnyProperty {
  private static final long serialVersionUID = 1;

  /** Reads the values. */
  private final SettableAnyProperty standard;

  @SuppressWarnings("unchecked") // The handler of a type is its deserializer.
  AnyField(SettableAnyProperty standard) {
    this(standard, (JsonDeserializer<Object>) standard.getType().getValueHandler());
  }

  private AnyField(SettableAnyProperty standard, JsonDeserializer<Object> values) {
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
  public SettableAnyProperty withValueDeserializer(JsonDeserializer<Object> values) {
    return new AnyField(standard.withValueDeserializer(values), values);
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    return standard.deserialize(parser, context);
  }

  @Override
  protected void _set(Object bean, Object key, Object value) {
    Object map = _setter.getValue(bean);
    if (map == null) {
      map =
          requireNonNull(Kind.of(_setter.getRawType()))
              .freeze(Map.of(), DeclaredOrder.of(_property, true).comparator());
    }
    _setter.setValue(bean, Puts.putting(map, key, value));
  }

  /** Finds the field's key deserializer at first use, since the standard setter hides its own. */
  private static final class Keys extends KeyDeserializer implements Serializable {
    private static final long serialVersionUID = 1;

    private final BeanProperty property;
    private final JavaType type;
    private transient volatile @Nullable KeyDeserializer found;

    Keys(BeanProperty property) {
      this.property = property;
      this.type = property.getMember().getType().getKeyType();
    }

    @Override
    public Object deserializeKey(String key, DeserializationContext context) throws IOException {
      KeyDeserializer keys = found;
      if (keys == null) {
        AnnotatedMember field = property.getMember();
        Object custom = context.getAnnotationIntrospector().findKeyDeserializer(field);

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
