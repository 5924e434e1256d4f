package dev.firn.spring;

import static java.util.Objects.requireNonNull;

import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import dev.firn.ReadOnlySet;
import dev.firn.adapters.Kind;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.FatalBeanException;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ContextAnnotationAutowireCandidateResolver;
import org.springframework.core.SpringVersion;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Injects a Firn collection of beans. Spring resolves the same point with the {@code java.util}
 * type, and the result is frozen.
 */
final class BeanCollections extends ContextAnnotationAutowireCandidateResolver {
  private final DefaultListableBeanFactory beans;

  private BeanCollections(DefaultListableBeanFactory beans) {
    this.beans = beans;
  }

  /** A resolver of the application's own is left in place. */
  static void addTo(DefaultListableBeanFactory beans) {
    if (beans.getAutowireCandidateResolver().getClass().isAssignableFrom(BeanCollections.class)) {
      beans.setAutowireCandidateResolver(new BeanCollections(beans));
    }
  }

  private boolean gathers(DependencyDescriptor point) {
    Kind kind = Kind.of(point.getDependencyType());
    return kind != null && kind.isContainer() && super.getSuggestedValue(point) == null;
  }

  /** The first step for a field or a parameter, and the only one that is told which bean asks. */
  @Override
  public @Nullable Object getLazyResolutionProxyIfNecessary(
      DependencyDescriptor point, @Nullable String asker) {
    if (!gathers(point)) {
      return super.getLazyResolutionProxyIfNecessary(point, asker);
    }
    Class<?> type = point.getDependencyType();
    Object proxy = super.getLazyResolutionProxyIfNecessary(new PlainPoint(point), asker);
    if (proxy != null) {
      return lazy(proxy, type);
    }
    Set<String> names = new LinkedHashSet<>();
    Object plain;
    try {
      plain = beans.doResolveDependency(new PlainPoint(point), asker, names, null);
    } catch (NoSuchBeanDefinitionException e) {
      if (e instanceof NoUniqueBeanDefinitionException || !isTheOnlyWayToMake(point, asker)) {
        throw e;
      }
      return requireNonNull(Kind.of(type)).empty();
    }
    dependOn(names, asker);
    return plain == null ? null : PlainTypes.freeze(plain, type);
  }

  /** Has {@code asker} destroyed before the beans that it was given. */
  private void dependOn(Set<String> names, @Nullable String asker) {
    for (String name : names) {
      if (asker != null && beans.containsBean(name)) {
        beans.registerDependentBean(name, asker);
      }
    }
  }

  /** A read-only type can be a view of the proxy. An immutable one needs its contents now. */
  private static Object lazy(Object proxy, Class<?> type) {
    Object view;
    if (proxy instanceof Map<?, ?> map) {
      view = ReadOnlyMap.viewOf(map);
    } else if (proxy instanceof List<?> list) {
      view = ReadOnlyList.viewOf(list);
    } else if (proxy instanceof Set<?> set) {
      view = ReadOnlySet.viewOf(set);
    } else {
      view = ReadOnlyCollection.viewOf((Collection<?>) proxy);
    }
    try {
      return type.isInstance(view) ? view : PlainTypes.freeze(proxy, type);
    } catch (BeansException e) {
      throw new FatalBeanException(
          ("An %s is filled at once, even with @Lazy: to defer it, declare a read-only type or an"
                  + " ObjectProvider")
              .formatted(type.getSimpleName()),
          e);
    }
  }

  /**
   * Where no bean matches, Spring gives an empty collection to a bean's only constructor or factory
   * method. It does so for a fixed list of types, and has no hook.
   */
  private boolean isTheOnlyWayToMake(DependencyDescriptor point, @Nullable String asker) {
    Class<?> owner = point.getMember().getDeclaringClass();
    if (point.getMember() instanceof Method method) {
      return AnnotatedElementUtils.hasAnnotation(method, Bean.class)
          && ReflectionUtils.getUniqueDeclaredMethods(
                      owner,
                      other ->
                          other.getName().equals(method.getName())
                              && AnnotatedElementUtils.hasAnnotation(other, Bean.class))
                  .length
              == 1;
    } else if (point.getField() != null) {
      return false;
    }
    for (BeanPostProcessor processor : beans.getBeanPostProcessors()) {
      if (asker != null && processor instanceof SmartInstantiationAwareBeanPostProcessor chooser) {
        Constructor<?>[] candidates = chooser.determineCandidateConstructors(owner, asker);
        if (candidates != null) {
          return candidates.length == 1;
        }
      }
    }
    return owner.getDeclaredConstructors().length == 1;
  }

  /** What is inside an {@code Optional} or an {@code ObjectProvider} comes only through here. */
  @Override
  public @Nullable Object getSuggestedValue(DependencyDescriptor point) {
    // A provider's stream() does not use the standard lookup, and wants whole beans.
    if (!gathers(point)
        || Kind.of(declaredType(point)) != null
        || !point.usesStandardBeanLookup()) {
      return super.getSuggestedValue(point);
    }
    List<String> owners = ownersOf(point.getMember());
    String asker = owners.size() == 1 ? owners.get(0) : null;
    Set<String> names = new LinkedHashSet<>();
    Object plain = beans.doResolveDependency(new PlainPoint(point), asker, names, null);
    if (owners.size() > 1 && !Collections.disjoint(owners, names)) {
      throw new FatalBeanException(
          ("Spring does not say which of %s asks for %s, so it cannot be left out: inject an"
                  + " ObjectProvider of the java.util type")
              .formatted(owners, point.getResolvableType()));
    }
    // Since Spring 7, what an Optional holds counts as a dependency.
    if (declaredType(point) == Optional.class
        && !String.valueOf(SpringVersion.getVersion()).startsWith("6.")) {
      dependOn(names, asker);
    }
    return plain == null ? null : PlainTypes.freeze(plain, point.getDependencyType());
  }

  /** Returns the type of the field or parameter itself, which may be a wrapper. */
  private static Class<?> declaredType(DependencyDescriptor point) {
    Field field = point.getField();
    return field != null
        ? field.getType()
        : requireNonNull(point.getMethodParameter()).getParameterType();
  }

  /** Returns the beans that are made or filled through {@code member}. */
  private List<String> ownersOf(Member member) {
    List<String> owners = new ArrayList<>();
    for (String name : beans.getBeanDefinitionNames()) {
      if (beans.getMergedBeanDefinition(name) instanceof RootBeanDefinition bean
          && isOwner(bean, member)) {
        owners.add(name);
      }
    }
    return owners;
  }

  private static boolean isOwner(RootBeanDefinition bean, Member member) {
    if (member instanceof Method method
        && AnnotatedElementUtils.hasAnnotation(method, Bean.class)) {
      return method.equals(bean.getResolvedFactoryMethod());
    }
    Class<?> type = bean.getTargetType();
    return type != null && member.getDeclaringClass().isAssignableFrom(type);
  }
}
