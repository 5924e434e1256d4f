package dev.firn.spring;

import dev.firn.ImmutableSet;
import dev.firn.spring.BindingConverter.FirnDefault;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;

/**
 * Lets Boot apply {@code @DefaultValue} to a Firn type.
 *
 * <p>For a bare one, Boot makes an instance of the declared type, which fails, and no handler is
 * asked. But a handler is shown the very array from which Boot later reads a parameter's
 * annotations. So the annotation is replaced there with one whose text {@link BindingConverter}
 * converts. Boot alone still decides when a default applies. If a version were to copy that array,
 * a bare default would fail, and name the type.
 */
final class DefaultValues {
  private DefaultValues() {}

  /** Does nothing unless making {@code target} from defaults would make a Firn value. */
  static void translate(Bindable<?> target, Binder binder) {
    if (PlainTypes.kindOf(target.getType()) != null) {
      Annotation[] annotations = target.getAnnotations();
      for (int i = 0; i < annotations.length; i++) {
        if (annotations[i] instanceof DefaultValue given && !(given instanceof FirnDefault)) {
          annotations[i] = new FirnDefault(List.of(given.value()), binder);
        }
      }
    } else if (hasFirnDefault(target.getType())) {
      translateParameters(target.getType(), binder);
    }
  }

  private static boolean isBare(@Nullable DefaultValue given) {
    return given != null && given.value().length == 0;
  }

  private static boolean hasFirnDefault(ResolvableType type) {
    try {
      return hasFirnDefault(type, ImmutableSet.of());
    } catch (LinkageError | TypeNotPresentException e) {
      return false; // It names a class that is absent, so Boot cannot bind its constructor either.
    }
  }

  private static boolean hasFirnDefault(ResolvableType type, ImmutableSet<Class<?>> enclosing) {
    Class<?> raw = type.toClass();
    if (raw.getName().startsWith("java.") || enclosing.contains(raw)) {
      return false;
    }
    for (Constructor<?> constructor : raw.getDeclaredConstructors()) {
      for (int i = 0; i < constructor.getParameterCount(); i++) {
        MethodParameter parameter = new MethodParameter(constructor, i);
        DefaultValue given = parameter.getParameterAnnotation(DefaultValue.class);
        if (given != null) {
          ResolvableType part = ResolvableType.forMethodParameter(parameter, type);
          if (PlainTypes.kindOf(part) != null
              || (isBare(given) && hasFirnDefault(part, enclosing.adding(raw)))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /**
   * Boot makes an absent object from its defaults without showing a handler its parameters. It does
   * cache them, so this has it list them beforehand, and declines each. No property is read.
   */
  private static void translateParameters(ResolvableType type, Binder binder) {
    BindHandler listing =
        new BindHandler() {
          @Override
          public <T> @Nullable Bindable<T> onStart(
              ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
            if (context.getDepth() == 0) {
              return target;
            }
            DefaultValue given = target.getAnnotation(DefaultValue.class);
            if (isBare(given) || PlainTypes.kindOf(target.getType()) != null) {
              translate(target, binder);
            }
            return null;
          }

          @Override
          public @Nullable Object onFailure(
              ConfigurationPropertyName name,
              Bindable<?> target,
              BindContext context,
              Exception error) {
            return null; // Boot meets a bad default again if it needs it, and reports it then.
          }
        };
    binder.bind(ConfigurationPropertyName.EMPTY, Bindable.of(type), listing);
  }
}
