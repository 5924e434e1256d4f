package dev.firn.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.alibaba.fastjson2.JSON;
import com.squareup.moshi.Moshi;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableList;
import dev.firn.ImmutableListMultimap;
import dev.firn.moshi.FirnJsonAdapterFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.apache.avro.Schema;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.reflect.ReflectData;
import org.apache.avro.reflect.ReflectDatumReader;
import org.apache.avro.reflect.ReflectDatumWriter;
import org.bson.Document;
import org.bson.codecs.DocumentCodec;
import org.bson.codecs.configuration.CodecRegistries;
import org.bson.codecs.configuration.CodecRegistry;
import org.bson.codecs.pojo.PojoCodecProvider;
import org.bson.conversions.Bson;
import org.junit.jupiter.api.Test;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.yaml.snakeyaml.Yaml;

/** Tools that take a multimap or an array for a bean, or fill a field with a class of their own. */
public class BeanMappersTest {
  private static final ImmutableListMultimap<String, Integer> GROUPS =
      ImmutableListMultimap.of("a", 41, "a", 42);
  private static final ImmutableIntArray NUMBERS = ImmutableIntArray.of(41, 42);

  private interface Tool {
    String write(Object value) throws Exception;
  }

  private static String outcome(Callable<?> call) {
    try {
      return String.valueOf(call.call());
    } catch (Exception e) {
      return e.toString();
    }
  }

  private static void assertOnlyPlainFormsWork(Tool tool, String fault, String map, String list)
      throws Exception {
    for (Object value : List.of(GROUPS, NUMBERS)) {
      String outcome = outcome(() -> tool.write(value));
      assertTrue(Pattern.compile(fault).matcher(outcome).find(), outcome);
    }
    assertEquals(map, tool.write(GROUPS.asMap()));
    assertEquals(list, tool.write(NUMBERS.asList()));
  }

  @Test
  void snakeYaml() throws Exception {
    assertOnlyPlainFormsWork(
        value -> "" + new Yaml().<Object>load(new Yaml().dump(value)),
        "tag is not allowed.*dev.firn",
        "{a=[41, 42]}",
        "[41, 42]");
  }

  @Test
  void mongoDb() throws Exception {
    CodecRegistry codecs =
        CodecRegistries.fromProviders(
            Bson.DEFAULT_CODEC_REGISTRY, PojoCodecProvider.builder().automatic(true).build());
    assertOnlyPlainFormsWork(
        value -> new Document("v", value).toJson(new DocumentCodec(codecs)),
        "contains generic types|\"size\": 2}",
        "{\"v\": {\"a\": [41, 42]}}",
        "{\"v\": [41, 42]}");
  }

  @Test
  void thymeleaf() throws Exception {
    String template = "<p th:each='each : ${v}' th:text='${each}'></p>";
    assertOnlyPlainFormsWork(
        value -> new TemplateEngine().process(template, new Context(null, Map.of("v", value))),
        "^<p>[^<]*41, 42[^<]*[}\\]]</p>$",
        "<p>a=[41, 42]</p>",
        "<p>41</p><p>42</p>");
  }

  private static Tool moshi(Moshi.Builder builder) {
    return value -> builder.build().adapter(Object.class).toJson(value);
  }

  @Test
  void moshiWithoutTheFactory() throws Exception {
    assertOnlyPlainFormsWork(moshi(new Moshi.Builder()), "^\\{}$", "{\"a\":[41,42]}", "[41,42]");
    Tool aided = moshi(new Moshi.Builder().add(new FirnJsonAdapterFactory()));
    assertEquals("[{\"a\":[41,42]},[41,42]]", aided.write(List.of(GROUPS, NUMBERS)));
  }

  public static class FirnFields {
    ImmutableListMultimap<String, Integer> groups;
    ImmutableIntArray numbers;
  }

  public static class PlainFields {
    Map<String, List<Integer>> groups;
    List<Integer> numbers;
  }

  private static <T> T throughAvro(T value) throws IOException {
    Schema schema = ReflectData.get().getSchema(value.getClass());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Encoder out = EncoderFactory.get().directBinaryEncoder(bytes, null);
    new ReflectDatumWriter<T>(schema).write(value, out);
    return new ReflectDatumReader<T>(schema)
        .read(null, DecoderFactory.get().binaryDecoder(bytes.toByteArray(), null));
  }

  @Test
  void avro() throws IOException {
    System.setProperty("org.apache.avro.SERIALIZABLE_PACKAGES", "dev.firn,java.util");
    FirnFields firn = new FirnFields();
    firn.groups = GROUPS;
    firn.numbers = NUMBERS;
    assertEquals(
        List.of(),
        ReflectData.get().getSchema(FirnFields.class).getField("numbers").schema().getFields());
    assertThrows(RuntimeException.class, () -> throughAvro(firn));

    PlainFields plain = new PlainFields();
    plain.groups = Map.copyOf(GROUPS.asMap());
    plain.numbers = NUMBERS.asList();
    PlainFields read = throughAvro(plain);
    assertEquals(GROUPS, ImmutableListMultimap.copyOf(read.groups));
    assertEquals(NUMBERS, ImmutableIntArray.copyOf(read.numbers));
  }

  public static class Direct {
    public ImmutableList<String> names;
  }

  public static class Copying {
    private ImmutableList<String> names;

    public void setNames(List<String> names) {
      this.names = ImmutableList.copyOf(names);
    }
  }

  @Test
  void fastjson2() throws Exception {
    String json = "{\"names\":[\"a\"]}";
    assertInstanceOf(
        ArrayList.class, Direct.class.getField("names").get(JSON.parseObject(json, Direct.class)));
    assertEquals(
        ImmutableList.of("a", "b"), JSON.parseObject(json, Copying.class).names.adding("b"));
  }
}
