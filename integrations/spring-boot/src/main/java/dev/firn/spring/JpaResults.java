package dev.firn.spring;

import dev.firn.adapters.Kind;
import java.lang.reflect.Field;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;
import org.springframework.core.convert.converter.ConverterRegistry;

/**
 * Has Spring Data JPA leave a query's list as it is, to be frozen once its projections are made.
 * JPA first tries to convert it with a private service that has no hook, which is reached by
 * reflection. If a version lacks that, such a query fails with a message that names the type.
 */
final class JpaResults implements ConditionalGenericConverter {
  private static final String OWNER =
      "org.springframework.data.jpa.repository.query.JpaQueryExecution";

  private static boolean prepared;

  private JpaResults() {}

  static synchronized void prepare(ClassLoader loader) {
    if (prepared) {
      return;
    }
    prepared = true;
    try {
      Field field = Class.forName(OWNER, true, loader).getDeclaredField("CONVERSION_SERVICE");
      if (field.trySetAccessible() && field.get(null) instanceof ConverterRegistry service) {
        service.addConverter(new JpaResults());
      }
    } catch (ReflectiveOperationException | LinkageError e) {
      // The application does not use Spring Data JPA.
    }
  }

  @Override
  public Set<ConvertiblePair> getConvertibleTypes() {
    return FirnConverter.pairs();
  }

  @Override
  public boolean matches(TypeDescriptor source, TypeDescriptor target) {
    return Kind.of(target.getType()) != null;
  }

  @Override
  public @Nullable Object convert(@Nullable Object source, TypeDescriptor from, TypeDescriptor to) {
    return source;
  }
}
