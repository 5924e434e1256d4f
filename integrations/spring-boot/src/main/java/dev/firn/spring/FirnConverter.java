package dev.firn.spring;

import static java.util.Objects.requireNonNull;

import dev.firn.adapters.Kind;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;
import org.springframework.core.convert.converter.ConverterRegistry;

/**
 * Converts to a Firn type whatever its conversion service can convert to the matching {@code
 * java.util} one.
 */
final class FirnConverter implements ConditionalGenericConverter {
  private final ConversionService service;

  private FirnConverter(ConversionService service) {
    this.service = service;
  }

  /** Does nothing unless {@code candidate} is a conversion service that takes converters. */
  static void addTo(@Nullable Object candidate) {
    if (candidate instanceof ConversionService service
        && candidate instanceof ConverterRegistry registry) {
      try {
        registry.addConverter(new FirnConverter(service));
      } catch (UnsupportedOperationException e) {
        // Boot's shared service is closed. Conversions through it fail, and name the type.
      }
    }
  }

  /**
   * Spring's own converters are for these sources, and would be chosen over one for {@code Object}.
   */
  static Set<ConvertiblePair> pairs() {
    Set<ConvertiblePair> pairs = new LinkedHashSet<>();
    for (Class<?> source :
        List.of(
            Collection.class,
            Map.class,
            Object[].class,
            String.class,
            Stream.class,
            Object.class)) {
      Kind.interfaces().forEach(target -> pairs.add(new ConvertiblePair(source, target)));
    }
    return pairs;
  }

  static ResolvableType plainType(Kind kind, ResolvableType type) {
    return kind.<ResolvableType>plainType(
        index ->
            type.getGeneric(index).resolve() == null
                ? ResolvableType.forClass(Object.class)
                : type.getGeneric(index),
        (raw, arguments) ->
            arguments.isEmpty()
                ? ResolvableType.forClass(raw)
                : ResolvableType.forClassWithGenerics(
                    raw, arguments.toArray(ResolvableType[]::new)));
  }

  private static TypeDescriptor plain(TypeDescriptor target) {
    ResolvableType type = target.getResolvableType();
    return new TypeDescriptor(
        plainType(kindOf(target), type.as(target.getType())), null, target.getAnnotations());
  }

  private static Kind kindOf(TypeDescriptor target) {
    return requireNonNull(Kind.of(target.getType()));
  }

  @Override
  public Set<ConvertiblePair> getConvertibleTypes() {
    return pairs();
  }

  @Override
  public boolean matches(TypeDescriptor source, TypeDescriptor target) {
    Kind given = Kind.of(source.getType());
    // Spring would take a multimap or an array for one element.
    return (given == null || given.isContainer()) && service.canConvert(source, plain(target));
  }

  @Override
  public @Nullable Object convert(@Nullable Object source, TypeDescriptor from, TypeDescriptor to) {
    Object plain = service.convert(source, from, plain(to));
    if (plain == null || (plain == source && to.getType().isInstance(source))) {
      return plain;
    }
    return kindOf(to).freeze(plain, null);
  }
}
