package dev.firn.spring;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.springframework.core.convert.converter.ConverterRegistry;

/**
 * Gives {@link FirnConverter} to Spring Data, for query results and for the properties of entities.
 * Its hook is in another package since Spring Data 4, so there is a subclass for each.
 *
 * <p>No type is declared to it: Firn's collections and maps are already those of {@code java.util},
 * and Spring Data would treat a declared type as a wrapper.
 */
abstract class DataCollections {
  static final class Data3 extends DataCollections
      implements org.springframework.data.util.CustomCollectionRegistrar {}

  static final class Data4 extends DataCollections
      implements org.springframework.data.core.CustomCollectionRegistrar {}

  public Collection<Class<?>> getMapTypes() {
    return List.of();
  }

  public Collection<Class<?>> getCollectionTypes() {
    return List.of();
  }

  public void registerConvertersIn(ConverterRegistry registry) {
    FirnConverter.addTo(registry, null);
  }

  public Function<Object, Object> toJavaNativeCollection() {
    return Function.identity();
  }
}
