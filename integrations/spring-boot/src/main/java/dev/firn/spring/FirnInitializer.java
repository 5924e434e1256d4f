package dev.firn.spring;

import dev.firn.jackson2.FirnModule;
import java.util.function.Supplier;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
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
    ClassLoader loader = FirnInitializer.class.getClassLoader();
    FirnConverter.addTo(context.getEnvironment().getConversionService());
    FirnConverter.addTo(beans.getConversionService());
    beans.addBeanPostProcessor(
        new BeanPostProcessor() {
          @Override
          public Object postProcessAfterInitialization(Object bean, String name) {
            FirnConverter.addTo(bean);
            return bean;
          }
        });
    beans.setAutowireCandidateResolver(new BeanCollections(beans));
    add(beans, ConfigurationPropertiesBindHandlerAdvisor.class, () -> PropertyBinding::new);
    Repositories.prepare(loader);
    if (ClassUtils.isPresent("org.springframework.web.servlet.DispatcherServlet", loader)) {
      beans.addBeanPostProcessor(WebArguments.installer());
    }
    // Jackson 3, under Boot 4, finds its module by itself.
    if (ClassUtils.isPresent("com.fasterxml.jackson.databind.Module", loader)
        && ClassUtils.isPresent("dev.firn.jackson2.FirnModule", loader)) {
      Jackson2.addTo(beans);
    }
  }

  /** The application's own bean of the type, if it has one, is preferred. */
  private static <T> void add(DefaultListableBeanFactory beans, Class<T> type, Supplier<T> maker) {
    RootBeanDefinition definition = new RootBeanDefinition(type, maker);
    definition.setRole(RootBeanDefinition.ROLE_INFRASTRUCTURE);
    definition.setFallback(true);
    definition.setAttribute(
        "aotProcessingIgnoreRegistration", true); // This class runs at start-up all the same.
    String name = FirnInitializer.class.getName() + "." + type.getSimpleName();
    if (!beans.containsBeanDefinition(name)) {
      beans.registerBeanDefinition(name, definition);
    }
  }

  /** Apart, so that it is loaded only if Jackson 2 is there. */
  private static final class Jackson2 {
    static void addTo(DefaultListableBeanFactory beans) {
      add(beans, FirnModule.class, FirnModule::new);
    }
  }
}
