package dev.firn.spring;

import dev.firn.adapters.Kind;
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
   * Thrown to give a result for a property that is not set, which a handler can do only after a
   * failure.
   */
  private static final class Unset extends Exception {
    private static final long serialVersionUID = 1;

    final transient Object value;

    Unset(Object value) {
      super(null, null, false, false);
      this.value = value;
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
    boolean bare = kind != null && kind.isMap() && target.getValue() == null;
    return super.onStart(name, bare ? target.withSuppliedValue(() -> null) : target, context);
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
        throw new Unset(value);
      }
    }
  }

  @Override
  public @Nullable Object onFailure(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error)
      throws Exception {
    if (error instanceof Unset unset) {
      lastDefaulted = name;
      return unset.value;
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
