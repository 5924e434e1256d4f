package dev.firn.spring;

import static java.util.Objects.requireNonNull;

import dev.firn.ImmutableList;
import dev.firn.ReadOnlyMap;
import dev.firn.adapters.Kind;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Freezes a handler's argument where Spring MVC gives a plain map without converting it, as for all
 * of a request's parameters.
 */
final class WebArguments implements HandlerMethodArgumentResolver {
  private final HandlerMethodArgumentResolverComposite standard;

  private WebArguments(List<HandlerMethodArgumentResolver> standard) {
    this.standard = new HandlerMethodArgumentResolverComposite().addResolvers(standard);
  }

  static BeanPostProcessor installer() {
    return new BeanPostProcessor() {
      @Override
      public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter
            && adapter.getArgumentResolvers() != null) {
          List<HandlerMethodArgumentResolver> standard = adapter.getArgumentResolvers();
          adapter.setArgumentResolvers(
              ImmutableList.copyOf(standard).addingFirst(new WebArguments(standard)));
        }
        return bean;
      }
    };
  }

  /** A map with no annotation is the model, which must stay mutable. */
  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    return ReadOnlyMap.class.isAssignableFrom(parameter.getParameterType())
        && parameter.hasParameterAnnotations()
        && standard.supportsParameter(parameter);
  }

  @Override
  public @Nullable Object resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer model,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders)
      throws Exception {
    Object value = standard.resolveArgument(parameter, model, request, binders);
    Class<?> type = parameter.getParameterType();
    return value instanceof Map && !type.isInstance(value)
        ? requireNonNull(Kind.of(type)).freeze(value, null)
        : value;
  }
}
