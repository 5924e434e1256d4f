package dev.firn.mongodb;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyMap;
import dev.firn.twins.Setup;
import dev.firn.twins.Suite;
import dev.firn.twins.Twin;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.junit.jupiter.api.Test;
import org.springframework.core.ResolvableType;
import org.springframework.data.core.TypeInformation;
import org.springframework.data.mongodb.core.convert.DbRefResolver;
import org.springframework.data.mongodb.core.convert.MappingMongoConverter;
import org.springframework.data.mongodb.core.convert.NoOpDbRefResolver;
import org.springframework.data.mongodb.core.mapping.MongoMappingContext;

/** Reads and writes documents with the manual's converter, beside Spring's own on plain types. */
class MongoTest {
  // recipe
  static class FirnMongoConverter extends MappingMongoConverter {
    FirnMongoConverter(DbRefResolver references, MongoMappingContext mapping) {
      super(references, mapping);
    }

    @Override
    protected Object readCollectionOrArray(
        ConversionContext context, Collection<?> source, TypeInformation<?> type) {
      if (!ReadOnlyCollection.class.isAssignableFrom(type.getType())) {
        return super.readCollectionOrArray(context, source, type);
      }
      Object read =
          super.readCollectionOrArray(context, source, plain(List.class, Collection.class, type));
      return getConversionService().convert(read, type.getType());
    }

    @Override
    @SuppressWarnings("unchecked")
    protected Map<Object, Object> readMap(
        ConversionContext context, Bson source, TypeInformation<?> type) {
      if (!ReadOnlyMap.class.isAssignableFrom(type.getType())) {
        return super.readMap(context, source, type);
      }
      Object read = super.readMap(context, source, plain(Map.class, Map.class, type));
      return (Map<Object, Object>) getConversionService().convert(read, type.getType());
    }

    private static TypeInformation<?> plain(
        Class<?> raw, Class<?> parent, TypeInformation<?> type) {
      ResolvableType declared = type.toTypeDescriptor().getResolvableType().as(parent);
      return TypeInformation.of(ResolvableType.forClassWithGenerics(raw, declared.getGenerics()));
    }
  }

  // end

  private static final String ORDER =
      """
      public record Order(
          ImmutableList<Line> lines,
          ReadOnlyList<ImmutableSet<Integer>> rows,
          ImmutableSortedSet<String> tags,
          ImmutableMap<String, ImmutableList<Line>> groups,
          ImmutableSortedMap<Integer, Line> ranks,
          ImmutableBiMap<String, Integer> codes,
          ImmutableLongMap<Line> byId,
          ReadOnlyMap<String, Integer> counts,
          java.util.List<Line> plain) {
        public record Line(String item, ImmutableList<Integer> sizes) {}
      }
      """;

  @Test
  void documentsAreReadAndWrittenAlike() {
    Twin twin = new Twin(ORDER);
    try (Suite suite = new Suite("Spring Data MongoDB")) {
      for (String json :
          List.of(
              "{}",
              "{lines: [], groups: {}, tags: []}",
              "{lines: [{item: 'tea', sizes: [2, 1]}, null], plain: [{item: 'jam', sizes: []}]}",
              "{rows: [[2, 1, 2], []], tags: ['b', 'a']}",
              "{groups: {b: [{item: 'tea'}], a: []}, ranks: {'10': {item: 'x'}, '9': {item: 'y'}}}",
              "{codes: {b: 1, a: 2}, byId: {'3': {item: 'x'}, '20': {item: 'y'}}, counts: {k: 1}}")) {
        suite.compare(
            json,
            setup -> {
              MongoMappingContext mapping = new MongoMappingContext();
              MappingMongoConverter converter =
                  setup == Setup.PLAIN
                      ? new MappingMongoConverter(NoOpDbRefResolver.INSTANCE, mapping)
                      : new FirnMongoConverter(NoOpDbRefResolver.INSTANCE, mapping);
              converter.afterPropertiesSet();
              Object order = converter.read(twin.load(setup), Document.parse(json));
              Document written = new Document();
              converter.write(order, written);
              assertEquals(order, converter.read(twin.load(setup), written));
              return order + " " + written.toJson();
            });
      }
    }
  }
}
