package dev.firn.spring;

import static java.util.Objects.requireNonNull;

import dev.firn.adapters.Kind;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;

/**
 * The conversions that Boot's binder makes with no word to its handler. They are known by a mark
 * among the target's annotations, so no other conversion is touched.
 */
final class BindingConverter implements ConditionalGenericConverter {
  /** Marks a plain target that stands in for a {@code declared} Firn type. */
  // A mark is no real annotation, and is compared only with other marks.
  @SuppressWarnings({"BadAnnotationImplementation", "ImmutableAnnotationChecker"})
  record Origin(ResolvableType declared, Binder binder) implements Annotation {
    @Override
    public Class<? extends Annotation> annotationType() {
      return Origin.class;
    }
  }

  /** Replaces the {@code DefaultValue} of a parameter that has a Firn type. */
  // A mark is no real annotation, and is compared only with other marks.
  @SuppressWarnings({"BadAnnotationImplementation", "ImmutableAnnotationChecker"})
  record FirnDefault(List<String> texts, Binder binder) implements DefaultValue {
    @Override
    public String[] value() {
      return texts.isEmpty() ? new String[] {FirnConverter.EMPTY} : texts.toArray(String[]::new);
    }

    @Override
    public Class<? extends Annotation> annotationType() {
      return DefaultValue.class;
    }
  }

  /**
   * Stands for a {@code T}, one of Firn's arrays, as the value type of a map. The binder keeps the
   * dots in a key only if the values are collections.
   */
  interface AsCollection<T> extends List<T> {}

  private static <A> @Nullable A mark(TypeDescriptor target, Class<A> type) {
    return Stream.of(target.getAnnotations())
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElse(null);
  }

  @Override
  public Set<ConvertiblePair> getConvertibleTypes() {
    return FirnConverter.pairs();
  }

  @Override
  public boolean matches(TypeDescriptor source, TypeDescriptor target) {
    Origin origin = mark(target, Origin.class);
    if (origin != null) {
      return origin.declared().toClass().isAssignableFrom(source.getType())
          || (target.isMap() && source.getType() == String.class);
    }
    return target.getType() == AsCollection.class
        || (mark(target, FirnDefault.class) != null && Kind.of(target.getType()) != null);
  }

  @Override
  public @Nullable Object convert(@Nullable Object source, TypeDescriptor from, TypeDescriptor to) {
    if (source == null || to.getType() == AsCollection.class) {
      return source;
    }
    Origin origin = mark(to, Origin.class);
    if (origin != null) {
      // The binder converts a result to the plain type again, which a multimap or an array is not.
      // And the application may have a converter from text to the Firn map that it declared.
      return source instanceof String
          ? convert(origin.binder(), source, origin.declared(), to)
          : source;
    }
    if (FirnConverter.standsForEmpty(source)) {
      return requireNonNull(Kind.of(to.getType())).empty();
    }
    Binder binder = requireNonNull(mark(to, FirnDefault.class)).binder();
    Object plain = convert(binder, source, PlainTypes.of(to.getResolvableType()), to);
    return plain == null ? null : PlainTypes.freeze(plain, to.getType());
  }

  /**
   * Converts with the binder's own converters and editors. They are private, but the binder applies
   * them to what a handler gives after a failure. No property is read.
   */
  private static @Nullable Object convert(
      Binder binder, Object source, ResolvableType type, TypeDescriptor marked) {
    Annotation[] annotations =
        Stream.of(marked.getAnnotations())
            .filter(each -> !(each instanceof Origin || each instanceof FirnDefault))
            .toArray(Annotation[]::new);
    BindHandler giving =
        new BindHandler() {
          @Override
          public <T> Bindable<T> onStart(
              ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
            throw new UnsupportedOperationException("Only the conversion is wanted");
          }

          @Override
          public Object onFailure(
              ConfigurationPropertyName name,
              Bindable<?> target,
              BindContext context,
              Exception error) {
            return source;
          }
        };
    try {
      return binder
          .bind(
              ConfigurationPropertyName.EMPTY,
              Bindable.of(type).withAnnotations(annotations),
              giving)
          .orElse(null);
    } catch (BindException e) {
      // Boot's report names the innermost BindException, which must be that of the real property.
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
