package dev.firn.spring;

import static java.util.Objects.requireNonNull;

import dev.firn.adapters.Kind;
import dev.firn.spring.BindingConverter.AsCollection;
import java.lang.annotation.Annotation;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.ResolvableType;
import org.springframework.util.ObjectUtils;

/**
 * Binds {@code @ConfigurationProperties}. The binder is given the {@code java.util} type in place
 * of each Firn one, and what it binds is frozen. Every other target passes through as it is.
 */
final class PropertyBinding implements BindHandler {
  private final BindHandler parent;

  PropertyBinding(BindHandler parent) {
    this.parent = parent;
  }

  @Override
  public <T> @Nullable Bindable<T> onStart(
      ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
    DefaultValues.translate(target, context.getBinder());
    return parent.onStart(name, plain(name, target, context), context);
  }

  @SuppressWarnings("unchecked") // The binder goes by the ResolvableType, and the result is a T.
  private static <T> Bindable<T> plain(
      ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
    ResolvableType type = target.getType();
    ResolvableType declared = type.toClass() == AsCollection.class ? type.getGeneric() : type;
    Kind kind = PlainTypes.kindOf(declared);
    ResolvableType plain =
        keepingDottedKeys(name, kind == null ? declared : PlainTypes.of(declared), context);
    if (kind == null && plain.equals(declared)) {
      return target;
    }
    Supplier<T> old = target.getValue();
    Bindable<T> replacement = Bindable.<T>of(plain).withAnnotations(target.getAnnotations());
    if (kind != null) {
      Annotation origin = new BindingConverter.Origin(declared, context.getBinder());
      replacement =
          replacement.withAnnotations(
              ObjectUtils.addObjectToArray(target.getAnnotations(), origin));
    }
    if (old == null) {
      return replacement;
    }
    // The binder merges into the old value.
    return replacement.withSuppliedValue(
        kind == null
            ? old
            : () -> (T) Optional.ofNullable(old.get()).map(PropertyBinding::thawed).orElse(null));
  }

  /** It goes by the value's own kind, so that a sorted one keeps its comparator. */
  private static Object thawed(Object value) {
    return requireNonNull(Kind.of(value.getClass())).thaw(value);
  }

  private static ResolvableType keepingDottedKeys(
      ConfigurationPropertyName name, ResolvableType type, BindContext context) {
    ResolvableType value = type.asMap().getGeneric(1);
    Kind kind = PlainTypes.kindOf(value);
    if (kind == null || kind.isContainer() || kind.isMap()) {
      return type;
    }
    ResolvableType[] arguments = PlainTypes.withoutVariables(type).getGenerics().clone();
    int last = arguments.length - 1;
    if (last < 0 || arguments[last].toClass() != value.toClass()) {
      refuseDottedKeys(name, type, context); // A subclass has fixed the value type.
      return type;
    }
    arguments[last] = ResolvableType.forClassWithGenerics(AsCollection.class, value.toClass());
    return ResolvableType.forClassWithGenerics(type.toClass(), arguments);
  }

  private static void refuseDottedKeys(
      ConfigurationPropertyName map, ResolvableType type, BindContext context) {
    int afterKey = map.getNumberOfElements() + 1;
    for (ConfigurationPropertySource source : context.getSources()) {
      if (source instanceof IterableConfigurationPropertySource names) {
        for (ConfigurationPropertyName name : names.filter(map::isAncestorOf)) {
          if (name.getNumberOfElements() > afterKey && !name.isNumericIndex(afterKey)) {
            throw new IllegalArgumentException(
                "%s has a key with a dot, which a %s would lose: put the key in brackets, or declare a Map"
                    .formatted(name, type));
          }
        }
      }
    }
  }

  private static @Nullable Object frozen(Bindable<?> target, @Nullable Object plain) {
    BindingConverter.Origin origin = target.getAnnotation(BindingConverter.Origin.class);
    return origin == null || plain == null
        ? plain
        : PlainTypes.freeze(plain, origin.declared().toClass());
  }

  @Override
  public @Nullable Object onSuccess(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Object result) {
    return frozen(target, parent.onSuccess(name, target, context, result));
  }

  @Override
  public @Nullable Object onCreate(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Object result) {
    return frozen(target, parent.onCreate(name, target, context, result));
  }

  @Override
  public @Nullable Object onFailure(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error)
      throws Exception {
    return frozen(target, parent.onFailure(name, target, context, error));
  }

  @Override
  public void onFinish(
      ConfigurationPropertyName name,
      Bindable<?> target,
      BindContext context,
      @Nullable Object result)
      throws Exception {
    // A validator gets a value of the type that it was asked about.
    Kind kind =
        result == null || target.getAnnotation(BindingConverter.Origin.class) == null
            ? null
            : Kind.of(result.getClass());
    parent.onFinish(
        name, target, context, kind == null || result == null ? result : kind.plain(result));
  }
}
