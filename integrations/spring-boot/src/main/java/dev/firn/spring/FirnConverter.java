package dev.firn.spring;

import dev.firn.ImmutableList;
import dev.firn.ImmutableSet;
import dev.firn.adapters.Kind;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistrar;
import org.springframework.beans.SimpleTypeConverter;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;
import org.springframework.core.convert.converter.ConverterRegistry;

/**
 * Converts to a Firn type whatever Spring can convert to the matching {@code java.util} one.
 *
 * <p>It is registered for {@code Collection}, {@code Map} and {@code Object}, and not for Firn's
 * types by name. It so comes before Spring's own converters, which cannot make a Firn value, and
 * after any that the application has for a Firn type.
 */
final class FirnConverter implements ConditionalGenericConverter {
  /** Text that stands for the empty value of any Firn type, where Spring would make that itself. */
  static final String EMPTY = "<empty Firn value>";

  /** Spring has converters for these sources, which it would prefer to one for {@code Object}. */
  private static final List<Class<?>> SOURCES =
      List.of(
          Collection.class, Map.class, Object[].class, String.class, Stream.class, Object.class);

  private final ConversionService service;

  /**
   * Adds to the default property editors, which convert elements such as {@code Class} and {@code
   * Resource}. Null for a service that is used without editors.
   */
  private final @Nullable PropertyEditorRegistrar editors;

  private FirnConverter(ConversionService service, @Nullable PropertyEditorRegistrar editors) {
    this.service = service;
    this.editors = editors;
  }

  /** Does nothing unless {@code candidate} is a conversion service that takes converters. */
  static void addTo(@Nullable Object candidate, @Nullable PropertyEditorRegistrar editors) {
    if (candidate instanceof ConversionService service
        && candidate instanceof ConverterRegistry registry) {
      try {
        registry.addConverter(new FirnConverter(service, editors));
        registry.addConverter(new BindingConverter());
      } catch (UnsupportedOperationException e) {
        // Boot's shared service is closed. Conversions through it fail, and name the type.
      }
    }
  }

  static Set<ConvertiblePair> pairs() {
    return ImmutableSet.copyOf(
        ImmutableList.<Class<?>>of(Collection.class, Map.class, Optional.class, Object.class)
            .flatMap(to -> SOURCES.stream().map(from -> new ConvertiblePair(from, to)).toList()));
  }

  /** Boot passes a default value as an array, and a form's field comes as an array or a list. */
  static boolean standsForEmpty(@Nullable Object source) {
    List<?> texts =
        source instanceof String[] array
            ? Arrays.asList(array)
            : (source instanceof List<?> list && list.size() == 2)
                ? list
                : Collections.singletonList(source);
    return !texts.isEmpty() && texts.stream().allMatch(EMPTY::equals);
  }

  /** Spring reads an empty collection as an empty {@code Optional}, and an array is none. */
  private static boolean isOptionalArray(TypeDescriptor target) {
    Kind kind = PlainTypes.kindOf(target.getResolvableType().getGeneric());
    return target.getType() == Optional.class && kind != null && !kind.isContainer();
  }

  private static TypeDescriptor plain(TypeDescriptor target) {
    ResolvableType type = target.getResolvableType();
    if (isOptionalArray(target)) {
      return new TypeDescriptor(
          ResolvableType.forClassWithGenerics(Optional.class, PlainTypes.of(type.getGeneric())),
          null,
          target.getAnnotations());
    }
    return new TypeDescriptor(
        PlainTypes.of(
            type.toClass() == target.getType() ? type : ResolvableType.forClass(target.getType())),
        null,
        target.getAnnotations());
  }

  @Override
  public Set<ConvertiblePair> getConvertibleTypes() {
    return pairs();
  }

  @Override
  public boolean matches(TypeDescriptor source, TypeDescriptor target) {
    Kind given = Kind.of(source.getType());
    // Spring would take a multimap or an array for one element.
    if ((Kind.of(target.getType()) == null && !isOptionalArray(target))
        || (given != null && !given.isContainer())) {
      return false;
    }
    boolean editable =
        source.getType() == String.class
            || source.isArray()
            || source.isCollection()
            || source.isMap();
    return (editors != null && editable) || service.canConvert(source, plain(target));
  }

  @Override
  public @Nullable Object convert(@Nullable Object source, TypeDescriptor from, TypeDescriptor to) {
    Kind kind = Kind.of(to.getType());
    if (kind != null && standsForEmpty(source)) {
      return kind.empty();
    }
    Object plain = source == null ? null : toPlain(source, from, plain(to));
    if (plain instanceof Optional<?> optional) {
      Class<?> firn = to.getResolvableType().getGeneric().toClass();
      return optional.map(value -> PlainTypes.freeze(value, firn));
    }
    return plain == null ? null : PlainTypes.freeze(plain, to.getType());
  }

  private @Nullable Object toPlain(Object source, TypeDescriptor from, TypeDescriptor plain) {
    if (editors == null) {
      return service.convert(source, from, plain);
    }
    SimpleTypeConverter converter = new SimpleTypeConverter();
    converter.setConversionService(service);
    editors.registerCustomEditors(converter);
    return converter.convertIfNecessary(source, plain.getType(), plain);
  }
}
