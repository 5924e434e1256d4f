package dev.firn.spring;

import static java.util.Objects.requireNonNull;

import dev.firn.ImmutableList;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Puts {@link Arguments} and {@link Forms} around Spring MVC's own resolvers. */
final class MvcArguments implements HandlerMethodArgumentResolver {
  private final List<HandlerMethodArgumentResolver> standard;

  private MvcArguments(List<HandlerMethodArgumentResolver> standard) {
    this.standard = List.copyOf(standard);
  }

  static void addTo(Object bean) {
    if (bean instanceof RequestMappingHandlerAdapter adapter
        && adapter.getArgumentResolvers() != null) {
      List<HandlerMethodArgumentResolver> standard = adapter.getArgumentResolvers();
      adapter.setArgumentResolvers(
          ImmutableList.copyOf(standard).addingFirst(new MvcArguments(standard)));
    }
  }

  private Optional<HandlerMethodArgumentResolver> standardFor(MethodParameter parameter) {
    return standard.stream().filter(each -> each.supportsParameter(parameter)).findFirst();
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    return standardFor(parameter)
        .filter(
            resolver ->
                Arguments.isFirn(parameter)
                    || (resolver instanceof ModelAttributeMethodProcessor
                        && Forms.hasFirnField(parameter)))
        .isPresent();
  }

  @Override
  public @Nullable Object resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer model,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders)
      throws Exception {
    HandlerMethodArgumentResolver resolver = standardFor(parameter).orElseThrow();
    if (Arguments.isFirn(parameter)) {
      Object value = resolver.resolveArgument(parameter, model, request, binders);
      return value == null ? null : Arguments.freeze(value, parameter);
    }
    Map<String, String[]> parameters = new LinkedHashMap<>(request.getParameterMap());
    UnaryOperator<WebDataBinder> ticking =
        binder -> {
          for (String path : Forms.unticked(parameter, binder, parameters.keySet(), true)) {
            parameters.put(path, Forms.UNTICKED.toArray(String[]::new));
            Forms.bypassEditor(parameter, binder, path);
          }
          return binder;
        };
    return resolver.resolveArgument(
        parameter, model, with(parameters, request), new Watched(requireNonNull(binders), ticking));
  }

  /**
   * Shows each binder that Spring makes to {@code watcher}, before it binds. The binder knows the
   * marker.
   */
  private record Watched(WebDataBinderFactory binders, UnaryOperator<WebDataBinder> watcher)
      implements WebDataBinderFactory {
    @Override
    public WebDataBinder createBinder(
        NativeWebRequest request, @Nullable Object target, String name) throws Exception {
      return watcher.apply(binders.createBinder(request, target, name));
    }

    @Override
    public WebDataBinder createBinder(
        NativeWebRequest request, @Nullable Object target, String name, ResolvableType type)
        throws Exception {
      return watcher.apply(binders.createBinder(request, target, name, type));
    }
  }

  private static NativeWebRequest with(Map<String, String[]> parameters, NativeWebRequest request) {
    return new ServletWebRequest(
        new HttpServletRequestWrapper(
            requireNonNull(request.getNativeRequest(HttpServletRequest.class))) {
          @Override
          public Map<String, String[]> getParameterMap() {
            return parameters;
          }

          @Override
          public Enumeration<String> getParameterNames() {
            return Collections.enumeration(parameters.keySet());
          }

          @Override
          public String @Nullable [] getParameterValues(String name) {
            return parameters.get(name);
          }
        },
        request.getNativeResponse(HttpServletResponse.class));
  }
}
