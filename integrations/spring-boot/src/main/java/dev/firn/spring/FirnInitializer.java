package dev.firn.spring;

import dev.firn.jackson2.FirnModule;
import java.util.function.Supplier;
import org.springframework.beans.PropertyEditorRegistrar;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.AutowireCandidateQualifier;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.ConfigurationPropertiesBinding;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;

/**
 * Sets an application up for Firn's types. Spring Boot finds it on the class path; nothing needs to
 * name it.
 */
public final class FirnInitializer
    implements ApplicationContextInitializer<ConfigurableApplicationContext> {
  /** Spring Boot calls this. */
  public FirnInitializer() {}

  @Override
  public void initialize(ConfigurableApplicationContext context) {
    if (!(context.getBeanFactory() instanceof DefaultListableBeanFactory beans)) {
      return;
    }
    PropertyEditorRegistrar editors = beans::copyRegisteredEditorsTo;
    FirnConverter.addTo(context.getEnvironment().getConversionService(), editors);
    FirnConverter.addTo(beans.getConversionService(), editors);
    if (beans.getConversionService() == null) {
      // The binder would use Boot's shared service, which is closed, but it also takes converter
      // beans.
      add(beans, BindingConverter.class, BindingConverter::new)
          .addQualifier(
              new AutowireCandidateQualifier(
                  Qualifier.class, ConfigurationPropertiesBinding.VALUE));
    }
    boolean mvc = has("org.springframework.web.servlet.DispatcherServlet");
    boolean flux = has("org.springframework.web.reactive.DispatcherHandler");
    beans.addBeanPostProcessor(
        new BeanPostProcessor() {
          @Override
          public Object postProcessAfterInitialization(Object bean, String name) {
            // The context's editors load resources, so a request's values do not get them.
            boolean own = name.equals(ConfigurableApplicationContext.CONVERSION_SERVICE_BEAN_NAME);
            FirnConverter.addTo(bean, own ? editors : registry -> {});
            if (mvc) {
              MvcArguments.addTo(bean);
            }
            if (flux) {
              FluxArguments.addTo(bean);
            }
            return bean;
          }
        });
    BeanCollections.addTo(beans);
    add(beans, ConfigurationPropertiesBindHandlerAdvisor.class, () -> PropertyBinding::new);
    JpaResults.prepare(FirnInitializer.class.getClassLoader());
    // Jackson 3, under Boot 4, finds its module by itself.
    if (has("com.fasterxml.jackson.databind.Module") && has("dev.firn.jackson2.FirnModule")) {
      Jackson2.addTo(beans);
    }
    if (has("org.springdoc.core.utils.SpringDocUtils")) {
      // springdoc asks the last converter first, and an earlier one may pass nothing on.
      context.addBeanFactoryPostProcessor(afterTheOthers -> Springdoc.addTo(beans));
    }
  }

  private static boolean has(String className) {
    return ClassUtils.isPresent(className, FirnInitializer.class.getClassLoader());
  }

  /** The application's own bean of the type, if it has one, is preferred. */
  private static <T> RootBeanDefinition add(
      DefaultListableBeanFactory beans, Class<T> type, Supplier<T> maker) {
    RootBeanDefinition definition = new RootBeanDefinition(type, maker);
    definition.setRole(RootBeanDefinition.ROLE_INFRASTRUCTURE);
    definition.setFallback(true);
    definition.setAttribute(
        "aotProcessingIgnoreRegistration", true); // This class runs at start-up all the same.
    String name = FirnInitializer.class.getName() + "." + type.getSimpleName();
    if (!beans.containsBeanDefinition(name)) {
      beans.registerBeanDefinition(name, definition);
    }
    return definition;
  }

  /** Apart, so that it is loaded only if Jackson 2 is there. */
  private static final class Jackson2 {
    static void addTo(DefaultListableBeanFactory beans) {
      add(beans, FirnModule.class, FirnModule::new);
    }
  }

  /** Apart, so that it is loaded only if springdoc is there. */
  private static final class Springdoc {
    static void addTo(DefaultListableBeanFactory beans) {
      add(beans, OpenApiSchemas.class, OpenApiSchemas::new);
    }
  }
}
