package dev.firn.spring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.support.WebExchangeDataBinder;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ModelAttributeMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebExchangeDecorator;
import reactor.core.publisher.Mono;

/** Puts {@link Arguments} and {@link Forms} around WebFlux's own resolvers. */
final class FluxArguments implements HandlerMethodArgumentResolver {
  private final List<HandlerMethodArgumentResolver> standard;

  private FluxArguments(List<HandlerMethodArgumentResolver> standard) {
    this.standard = List.copyOf(standard);
  }

  /**
   * WebFlux asks an application's resolvers only after its own, so its lists are reached by
   * reflection.
   */
  @SuppressWarnings("unchecked") // That is the fields' declared type.
  static void addTo(Object bean) {
    if (bean instanceof RequestMappingHandlerAdapter) {
      DirectFieldAccessor fields = new DirectFieldAccessor(bean);
      for (String list : List.of("requestMappingResolvers", "modelAttributeResolvers")) {
        String path = "methodResolver." + list;
        if (fields.isReadableProperty(path)
            && fields.getPropertyValue(path) instanceof ArrayList<?> found) {
          List<HandlerMethodArgumentResolver> standard =
              (List<HandlerMethodArgumentResolver>) found;
          standard.add(0, new FluxArguments(standard));
        }
      }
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
                    || (resolver instanceof ModelAttributeMethodArgumentResolver
                        && Forms.hasFirnField(parameter)))
        .isPresent();
  }

  @Override
  public Mono<Object> resolveArgument(
      MethodParameter parameter, BindingContext context, ServerWebExchange exchange) {
    HandlerMethodArgumentResolver resolver = standardFor(parameter).orElseThrow();
    if (Arguments.isFirn(parameter)) {
      return resolver
          .resolveArgument(parameter, context, exchange)
          .map(value -> Arguments.freeze(value, parameter));
    }
    Mono<MultiValueMap<String, String>> form =
        exchange
            .getFormData()
            .zipWith(
                WebExchangeDataBinder.extractValuesToBind(exchange),
                (given, all) -> {
                  MultiValueMap<String, String> more = new LinkedMultiValueMap<>(given);
                  // Only a binder knows the marker, and making one runs the @InitBinder methods
                  // once more.
                  if (all.keySet().stream()
                      .anyMatch(name -> !name.isEmpty() && !Character.isLetter(name.charAt(0)))) {
                    String name = Forms.nameOf(parameter);
                    Object target = context.getModel().getAttribute(name);
                    WebExchangeDataBinder binder =
                        context.createDataBinder(
                            exchange,
                            parameter.getParameterType().isInstance(target) ? target : null,
                            name,
                            ResolvableType.forMethodParameter(parameter));
                    Forms.unticked(parameter, binder, all.keySet(), false)
                        .forEach(path -> more.put(path, Forms.UNTICKED));
                  }
                  return more;
                });
    return resolver.resolveArgument(
        parameter,
        context,
        new ServerWebExchangeDecorator(exchange) {
          @Override
          public Mono<MultiValueMap<String, String>> getFormData() {
            return form;
          }
        });
  }
}
