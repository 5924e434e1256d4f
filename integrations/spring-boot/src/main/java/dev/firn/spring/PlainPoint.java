package dev.firn.spring;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;

/** An injection point of a Firn type, shown as one of the {@code java.util} type. */
final class PlainPoint extends DependencyDescriptor {
  private static final long serialVersionUID = 1;

  private final DependencyDescriptor original;
  private final ResolvableType type;

  PlainPoint(DependencyDescriptor original) {
    super(original);
    this.original = original;
    this.type = PlainTypes.of(original.getResolvableType());
  }

  @Override
  public ResolvableType getResolvableType() {
    return type;
  }

  @Override
  public Class<?> getDependencyType() {
    return type.toClass();
  }

  @Override
  public TypeDescriptor getTypeDescriptor() {
    return new TypeDescriptor(type, null, getAnnotations());
  }

  // Spring's own subclasses override the rest, so the copy that super made does not have them.

  @Override
  public boolean isRequired() {
    return original.isRequired();
  }

  @Override
  public boolean usesStandardBeanLookup() {
    return original.usesStandardBeanLookup();
  }

  @Override
  public boolean fallbackMatchAllowed() {
    return original.fallbackMatchAllowed();
  }

  @Override
  public DependencyDescriptor forFallbackMatch() {
    return new PlainPoint(original.forFallbackMatch());
  }

  @Override
  public @Nullable Object resolveNotUnique(ResolvableType wanted, Map<String, Object> matches) {
    return original.resolveNotUnique(wanted, matches);
  }
}
