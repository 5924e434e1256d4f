package dev.firn.spring;

import dev.firn.adapters.Kind;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ContextAnnotationAutowireCandidateResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.convert.TypeDescriptor;

/**
 * Injects a Firn collection of beans. Spring gathers a plain one, which it sorts in place, and that
 * is frozen.
 */
final class BeanCollections extends ContextAnnotationAutowireCandidateResolver {
  private final DefaultListableBeanFactory beans;

  BeanCollections(DefaultListableBeanFactory beans) {
    this.beans = beans;
  }

  /** The injection point, with a plain type. Its annotations and its type arguments stay. */
  private static final class Plain extends DependencyDescriptor {
    private static final long serialVersionUID = 1;

    private final ResolvableType type;

    Plain(DependencyDescriptor original, ResolvableType type) {
      super(original);
      this.type = type;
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
  }

  /** Only this step is told which bean asks, so that a bean is left out of its own collection. */
  @Override
  public @Nullable Object getLazyResolutionProxyIfNecessary(
      DependencyDescriptor point, @Nullable String asker) {
    Object gathered = super.getSuggestedValue(point) == null ? gathered(point, asker) : null;
    return gathered != null ? gathered : super.getLazyResolutionProxyIfNecessary(point, asker);
  }

  /**
   * What is inside an {@code Optional} or an {@code ObjectProvider} comes only through this step.
   */
  @Override
  public @Nullable Object getSuggestedValue(DependencyDescriptor point) {
    Object value = super.getSuggestedValue(point);
    return value != null ? value : gathered(point, null);
  }

  private @Nullable Object gathered(DependencyDescriptor point, @Nullable String asker) {
    Kind kind = Kind.of(point.getDependencyType());
    if (kind == null || !kind.isContainer()) {
      return null;
    }
    ResolvableType type = FirnConverter.plainType(kind, point.getResolvableType());
    if (kind == Kind.LIST && !List.class.isAssignableFrom(point.getDependencyType())) {
      type = ResolvableType.forClassWithGenerics(Collection.class, type.getGenerics());
    }
    Set<String> names = new LinkedHashSet<>();
    Object plain;
    try {
      plain = beans.resolveDependency(new Plain(point, type), asker, names, null);
    } catch (NoSuchBeanDefinitionException e) {
      if (e instanceof NoUniqueBeanDefinitionException || !mayBeEmpty(point)) {
        throw e;
      }
      return kind.empty();
    }
    for (String name : names) {
      if (asker != null && beans.containsBean(name)) {
        beans.registerDependentBean(name, asker);
      }
    }
    return plain == null || point.getDependencyType().isInstance(plain)
        ? plain
        : kind.freeze(plain, null);
  }

  /**
   * Spring gives a constructor or a factory method an empty collection, where it would refuse a
   * field.
   */
  private static boolean mayBeEmpty(DependencyDescriptor point) {
    MethodParameter parameter = point.getMethodParameter();
    return parameter != null
        && parameter.getParameterType() == point.getDependencyType()
        && (parameter.getConstructor() != null
            || AnnotatedElementUtils.hasAnnotation(parameter.getExecutable(), Bean.class));
  }
}
