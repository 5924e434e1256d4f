package dev.firn.spring;

import static java.util.Objects.requireNonNull;

import dev.firn.adapters.Kind;
import java.beans.PropertyDescriptor;
import java.beans.PropertyEditorSupport;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.beans.BeanUtils;
import org.springframework.core.Conventions;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ModelAttribute;

/**
 * Finds the Firn fields of a form whose checkboxes are all unticked. The request then has a marker,
 * such as {@code _tags}, and Spring would make an empty instance of the declared type. It cannot,
 * and would set null, so the request is given a value that converts to the empty one.
 */
final class Forms {
  /**
   * What such a field is given. It is two values, since the application's converter from text would
   * be given one.
   */
  static final List<String> UNTICKED = List.of(FirnConverter.EMPTY, FirnConverter.EMPTY);

  private Forms() {}

  static boolean hasFirnField(MethodParameter form) {
    return hasFirnField(unwrapped(ResolvableType.forMethodParameter(form)), new HashSet<>());
  }

  private static boolean hasFirnField(ResolvableType type, Set<String> seen) {
    if (PlainTypes.kindOf(type) != null) {
      return true;
    }
    // The size bounds a generic type that nests itself ever deeper.
    if (type.resolve() == null || type.toString().length() > 1000 || !seen.add(type.toString())) {
      return false;
    }
    try {
      return hasFirnField(elementOf(type), seen)
          || membersOf(unwrapped(type), true).values().stream()
              .anyMatch(member -> hasFirnField(member, seen));
    } catch (LinkageError | TypeNotPresentException | IllegalStateException e) {
      return false; // It names a class that is absent, so Spring cannot bind its fields either.
    }
  }

  /** The name by which an {@code @InitBinder} method knows the form. */
  static String nameOf(MethodParameter form) {
    ModelAttribute given = form.getParameterAnnotation(ModelAttribute.class);
    return given == null || given.value().isEmpty()
        ? Conventions.getVariableNameForParameter(form)
        : given.value();
  }

  /**
   * Returns the paths to add to a request that has {@code given}.
   *
   * @param constructors whether a marker applies to a constructor's parameter too
   */
  static List<String> unticked(
      MethodParameter form, WebDataBinder binder, Set<String> given, boolean constructors) {
    String marker = binder.getFieldMarkerPrefix();
    if (marker == null) {
      return List.of();
    }
    return given.stream()
        .filter(name -> name.startsWith(marker))
        .map(name -> name.substring(marker.length()))
        .filter(path -> !given.contains(path))
        .filter(path -> !given.contains(binder.getFieldDefaultPrefix() + path))
        .filter(path -> PlainTypes.kindOf(typeAt(form, path, constructors)) != null)
        .toList();
  }

  /**
   * Keeps an editor of the application's from reading {@link #UNTICKED} as text, in this one
   * binder.
   */
  static void bypassEditor(MethodParameter form, WebDataBinder binder, String path) {
    Class<?> type = typeAt(form, path, true).toClass();
    if (binder.findCustomEditor(type, path) != null) {
      binder.registerCustomEditor(
          type,
          path,
          new PropertyEditorSupport() {
            @Override
            public Object getValue() {
              return requireNonNull(Kind.of(type)).empty();
            }
          });
    }
  }

  private static ResolvableType typeAt(MethodParameter form, String path, boolean constructors) {
    ResolvableType type = ResolvableType.forMethodParameter(form);
    String[] steps = path.replaceAll("\\[[^]]*]", ".[]").split("\\.", -1);
    for (int i = 0; i < steps.length && type.resolve() != null; i++) {
      type =
          steps[i].equals("[]")
              ? elementOf(type)
              : membersOf(unwrapped(type), constructors || i < steps.length - 1)
                  .getOrDefault(steps[i], ResolvableType.NONE);
    }
    return type;
  }

  private static ResolvableType unwrapped(ResolvableType type) {
    Class<?> raw = type.toClass();
    return raw == Optional.class
            || ReactiveAdapterRegistry.getSharedInstance().getAdapter(raw) != null
        ? type.getGeneric()
        : type;
  }

  private static ResolvableType elementOf(ResolvableType type) {
    if (type.isArray()) {
      return type.getComponentType();
    }
    return Map.class.isAssignableFrom(type.toClass())
        ? type.asMap().getGeneric(1)
        : type.asCollection().getGeneric();
  }

  /** Returns the writable properties, and if asked the fields, which a constructor fills. */
  private static Map<String, ResolvableType> membersOf(ResolvableType type, boolean fields) {
    Map<String, ResolvableType> members = new HashMap<>();
    Class<?> raw = type.toClass();
    if (raw.getName().startsWith("java.")) {
      return members;
    }
    ReflectionUtils.doWithFields(
        raw,
        field -> members.putIfAbsent(field.getName(), ResolvableType.forField(field, type)),
        field -> fields && !Modifier.isStatic(field.getModifiers()));
    for (PropertyDescriptor property : BeanUtils.getPropertyDescriptors(raw)) {
      Method setter = property.getWriteMethod();
      if (setter != null) {
        members.put(
            property.getName(),
            ResolvableType.forMethodParameter(new MethodParameter(setter, 0), type));
      }
    }
    return members;
  }
}
