package dev.firn.jackson3;

import static java.util.Objects.requireNonNull;

import dev.firn.adapters.Kind;
import dev.firn.adapters.Thaw;
import dev.firn.jackson3.ForwardReferences.Awaited;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.jdk.EnumSetDeserializer;
import tools.jackson.databind.deser.std.ContainerDeserializerBase;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.LogicalType;

/**
 * Has Jackson read the matching mutable collection, so that every setting applies, and freezes
 * that.
 */
final class FirnDeserializer extends ValueDeserializer<Object> {

  private final JavaType type;
  private final Kind kind;
  private final DeclaredOrder order;

  /** The name of the property, if it has only a getter, and so cannot take a new value. */
  private final @Nullable String getterOnly;

  /** Null until Jackson has given this a context, which it does before any use. */
  private final @Nullable ValueDeserializer<Object> standard;

  /** The user's deserializer for the {@code java.util} interface, which goes first; or null. */
  private final @Nullable ValueDeserializer<Object> users;

  /** The token at which the user's deserializer has been called, and not yet returned. */
  private record Handed(Object nesting, Object token) {}

  /**
   * The interfaces whose deserializers this thread is looking for. A context may have no attributes
   * yet.
   */
  private static final ThreadLocal<Set<JavaType>> SOUGHT = ThreadLocal.withInitial(HashSet::new);

  private FirnDeserializer(
      JavaType type,
      Kind kind,
      DeclaredOrder order,
      @Nullable String getterOnly,
      @Nullable ValueDeserializer<Object> standard,
      @Nullable ValueDeserializer<Object> users) {
    this.users = users;
    this.type = type;
    this.kind = kind;
    this.order = order;
    this.getterOnly = getterOnly;
    this.standard = standard;
  }

  static @Nullable FirnDeserializer of(JavaType type) {
    Kind kind = Kind.of(type.getRawClass());
    return kind == null
        ? null
        : new FirnDeserializer(type, kind, DeclaredOrder.NATURAL, null, null, null);
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty owner) {
    DeclaredOrder declared =
        kind.isSorted()
            ? DeclaredOrder.of(owner, context.canOverrideAccessModifiers())
            : DeclaredOrder.NATURAL;
    JavaType shaped = Containers.shaped(type, context.getTypeFactory());
    JavaType mutable =
        Containers.as(kind.readAs(declared.comparator()), shaped, context.getTypeFactory());
    ValueDeserializer<Object> reader = context.findContextualValueDeserializer(mutable, owner);
    JavaType plain =
        Containers.as(kind.plainClass(type.getRawClass()), shaped, context.getTypeFactory());
    ValueDeserializer<Object> own = usersOwn(plain, reader, context, owner);
    ValueDeserializer<?> elements = elementsOf(reader);
    if (elements != null && elements.getObjectIdReader(context) != null) {
      reader =
          context.findContextualValueDeserializer(
              mutable.withContentValueHandler(new ForwardReferences(elements)), owner);
    }
    return new FirnDeserializer(shaped, kind, declared, nameIfGetterOnly(owner), reader, own);
  }

  /**
   * Returns the deserializer that the user has given for an interface such as List alone, or null.
   * The user may have mapped that interface back to this type.
   */
  private static @Nullable ValueDeserializer<Object> usersOwn(
      JavaType plain,
      ValueDeserializer<?> reader,
      DeserializationContext context,
      @Nullable BeanProperty owner) {
    if (!SOUGHT.get().add(plain)) {
      return null;
    }
    try {
      ValueDeserializer<Object> found = context.findContextualValueDeserializer(plain, owner);
      Object any = found;
      boolean builtIn =
          any instanceof ContainerDeserializerBase
              || any instanceof EnumSetDeserializer
              || any instanceof FirnDeserializer;
      return (builtIn || found.getClass() == reader.getClass()) ? null : found;
    } finally {
      SOUGHT.get().remove(plain);
    }
  }

  private static @Nullable ValueDeserializer<?> elementsOf(ValueDeserializer<?> reader) {
    if (reader instanceof ContainerDeserializerBase<?> container) {
      return container.getContentDeserializer();
    }
    ValueDeserializer<?> wrapped = reader.getDelegatee();
    return wrapped == null ? null : elementsOf(wrapped);
  }

  private static @Nullable String nameIfGetterOnly(@Nullable BeanProperty property) {
    return property != null
            && Kind.of(property.getType().getRawClass()) != null
            && property.getMember() instanceof AnnotatedMethod getter
            && getter.getParameterCount() == 0
        ? property.getName()
        : null;
  }

  private ValueDeserializer<Object> standard() {
    return requireNonNull(standard);
  }

  private ValueDeserializer<Object> first() {
    return users != null ? users : standard();
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
    return freeze(read(parser, context, null), context);
  }

  @Override
  public @Nullable Object deserialize(
      JsonParser parser, DeserializationContext context, Object old) {
    if (getterOnly != null) {
      return context.reportBadDefinition(
          type,
          "An immutable property cannot be filled through its getter: give "
              + getterOnly
              + " a setter, or a creator's parameter");
    }
    Object mutable = kind.thaw(old);
    Thaw inside = new Thaw();
    if (Kind.of(type.getContentType().getRawClass()) == null) { // Or else they thaw themselves.
      inside.open(mutable);
    }
    Object merged = read(parser, context, mutable);
    inside.close(mutable);
    return freeze(merged, context);
  }

  private @Nullable Object read(
      JsonParser parser, DeserializationContext context, @Nullable Object into) {
    Object outer = users == null ? null : context.getAttribute(Handed.class);
    Handed here =
        users == null
            ? null
            : new Handed(parser.streamReadContext(), String.valueOf(parser.currentToken()));
    // The user's deserializer may ask for this type in turn, at the same token.
    if (users != null && !Objects.equals(here, outer)) {
      context.setAttribute(Handed.class, here);
      try {
        return into == null
            ? users.deserialize(parser, context)
            : users.deserialize(parser, context, into);
      } finally {
        context.setAttribute(Handed.class, outer);
      }
    }
    Awaited awaited =
        elementsOf(standard()) instanceof ForwardReferences ? Awaited.begin(context) : null;
    try {
      Object read =
          into == null
              ? standard().deserialize(parser, context)
              : standard().deserialize(parser, context, into);
      if (awaited != null) {
        awaited.check(context, type);
      }
      return read;
    } finally {
      if (awaited != null) {
        awaited.end(context);
      }
    }
  }

  @Override
  public Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer types) {
    return kind.isMap()
        ? types.deserializeTypedFromObject(parser, context)
        : types.deserializeTypedFromArray(parser, context);
  }

  private @Nullable Object freeze(@Nullable Object read, DeserializationContext context) {
    try {
      return read == null ? null : kind.freeze(read, order.comparator());
    } catch (ClassCastException | NullPointerException | IllegalArgumentException e) {
      return context.reportInputMismatch(type, "%s", kind.whyNotFrozen(e));
    }
  }

  @Override
  public @Nullable Object getEmptyValue(DeserializationContext context) {
    return freeze(first().getEmptyValue(context), context);
  }

  @Override
  public @Nullable Object getNullValue(DeserializationContext context) {
    return freeze(first().getNullValue(context), context);
  }

  @Override
  public @Nullable Object getAbsentValue(DeserializationContext context) {
    return freeze(first().getAbsentValue(context), context);
  }

  @Override
  public SettableBeanProperty findBackReference(String name) {
    return standard().findBackReference(name);
  }

  @Override
  public Class<?> handledType() {
    return type.getRawClass();
  }

  @Override
  public LogicalType logicalType() {
    return kind.isMap() ? LogicalType.Map : LogicalType.Collection;
  }

  @Override
  public Boolean supportsUpdate(DeserializationConfig config) {
    return true;
  }
}
