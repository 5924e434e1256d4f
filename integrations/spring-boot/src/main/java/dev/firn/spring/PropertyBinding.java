package dev.firn.spring;

import dev.firn.adapters.Kind;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;

/**
 * Binds {@code @ConfigurationProperties}. The binder fills a plain collection, and {@link
 * FirnConverter} freezes it; this steps in where the binder would make an instance of the declared
 * type itself.
 */
final class PropertyBinding extends AbstractBindHandler {
  /**
   * Thrown to give a result that the binder has not found, which a handler can do only after a
   * failure.
   */
  private static final class Result extends RuntimeException {
    private static final long serialVersionUID = 1;
    final transient Object value;
    final boolean isDefault;

    Result(Object value, boolean isDefault) {
      super(null, null, false, false);
      this.value = value;
      this.isDefault = isDefault;
    }
  }

  // Binding goes depth first, so the last name of each kind tells what an object has inside it.
  private ConfigurationPropertyName lastSet = ConfigurationPropertyName.EMPTY;
  private ConfigurationPropertyName lastDefaulted = ConfigurationPropertyName.EMPTY;

  PropertyBinding(BindHandler parent) {
    super(parent);
  }

  private static @Nullable Kind kindOf(Bindable<?> target) {
    return Kind.of(target.getType().toClass());
  }

  private static boolean defaultsToEmpty(Bindable<?> target) {
    DefaultValue given = target.getAnnotation(DefaultValue.class);
    return given != null && given.value().length == 0;
  }

  /** With a supplier of a value, even of null, the binder fills a plain map. */
  @Override
  public <T> @Nullable Bindable<T> onStart(
      ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
    Kind kind = kindOf(target);
    if (kind != null && !kind.isContainer()) {
      bindAsPlain(name, target, context, kind);
      return null;
    }
    boolean bare = kind != null && kind.isMap() && target.getValue() == null;
    return super.onStart(name, bare ? target.withSuppliedValue(() -> null) : target, context);
  }

  /** The binder would take a multimap or an array for a bean. Returns only if nothing is set. */
  private void bindAsPlain(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Kind kind) {
    Bindable<Object> plain =
        Bindable.of(FirnConverter.plainType(kind, target.getType()))
            .withAnnotations(target.getAnnotations());
    Supplier<?> old = target.getValue();
    if (old != null && kind.isMap()) {
      plain =
          plain.withSuppliedValue(
              () -> Optional.ofNullable(old.get()).map(kind::thaw).orElse(null));
    }
    context
        .getBinder()
        .bind(name, plain, this)
        .ifBound(
            read -> {
              throw new Result(kind.freeze(read, null), false);
            });
  }

  @Override
  public @Nullable Object onSuccess(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Object result) {
    if (hasOnlyDefaults(name)) {
      if (context.getDepth() > 0 && !defaultsToEmpty(target)) {
        return null; // With a plain collection, the binder would not have made this object.
      }
    } else {
      lastSet = name;
    }
    return super.onSuccess(name, target, context, result);
  }

  @Override
  public void onFinish(
      ConfigurationPropertyName name,
      Bindable<?> target,
      BindContext context,
      @Nullable Object result)
      throws Exception {
    super.onFinish(name, target, context, result);
    if (result == null && defaultsToEmpty(target)) {
      Kind kind = kindOf(target);
      // Bound as a root, an object comes out if it has such a default somewhere inside it.
      Object value =
          kind != null
              ? kind.empty()
              : context
                  .getBinder()
                  .bind(
                      name, Bindable.of(target.getType()), new PropertyBinding(BindHandler.DEFAULT))
                  .orElse(null);
      if (value != null) {
        throw new Result(value, true);
      }
    }
  }

  @Override
  public @Nullable Object onFailure(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error)
      throws Exception {
    if (error instanceof Result result) {
      lastDefaulted = result.isDefault ? name : lastDefaulted;
      return result.value;
    }
    // A constructor may refuse the nulls of an object that should not have been made at all.
    boolean unwanted =
        error instanceof BeanInstantiationException
            && hasOnlyDefaults(name)
            && context.getDepth() > 0
            && !defaultsToEmpty(target);
    return unwanted ? null : super.onFailure(name, target, context, error);
  }

  private boolean hasOnlyDefaults(ConfigurationPropertyName name) {
    return name.isAncestorOf(lastDefaulted) && !name.isAncestorOf(lastSet);
  }
}
