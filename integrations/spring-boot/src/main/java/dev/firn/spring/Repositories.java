package dev.firn.spring;

import java.lang.reflect.Field;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConverterRegistry;
import org.springframework.core.convert.converter.GenericConverter;

/**
 * Lets a query method of Spring Data return a Firn type. Its results go through two static
 * conversion services, and JPA's has no hook, so both are reached by reflection. If a version lacks
 * one, such a method fails with Spring's own message, which names the type.
 */
final class Repositories {
  private static boolean prepared;

  /** JPA converts before it makes projections, and so must leave its list as it is. */
  private static final class Later implements GenericConverter {
    @Override
    public Set<ConvertiblePair> getConvertibleTypes() {
      return FirnConverter.pairs();
    }

    @Override
    public @Nullable Object convert(
        @Nullable Object source, TypeDescriptor from, TypeDescriptor to) {
      return source;
    }
  }

  private Repositories() {}

  static synchronized void prepare(ClassLoader loader) {
    if (!prepared) {
      prepared = true;
      FirnConverter.addTo(
          serviceOf(
              "org.springframework.data.repository.core.support.RepositoryFactorySupport", loader));
      if (serviceOf("org.springframework.data.jpa.repository.query.JpaQueryExecution", loader)
          instanceof ConverterRegistry jpa) {
        jpa.addConverter(new Later());
      }
    }
  }

  private static @Nullable Object serviceOf(String owner, ClassLoader loader) {
    try {
      Field field = Class.forName(owner, true, loader).getDeclaredField("CONVERSION_SERVICE");
      return field.trySetAccessible() ? field.get(null) : null;
    } catch (ReflectiveOperationException | LinkageError e) {
      return null; // The application does not use this part of Spring Data.
    }
  }
}
