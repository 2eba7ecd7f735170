package org.twinwell.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinwell.model.Range;
import org.twinwell.util.Text;

/**
 * Strict JSON from records, maps, lists, numbers and strings. What is not finite is written as
 * null.
 */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Json() {}

  /** Takes a tenth of a second to load, so it is kept off the way to a run's first step. */
  private static final class Binding {
    static final ObjectMapper MAPPER =
        JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
            .addModule(new SimpleModule().addDeserializer(double.class, new NullAsNan()))
            .build();
  }

  private static final class NullAsNan extends JsonDeserializer<Double> {
    @Override
    public Double deserialize(JsonParser in, DeserializationContext context) throws IOException {
      return in.getDoubleValue();
    }

    @Override
    public Double getNullValue(DeserializationContext context) {
      return Double.NaN;
    }
  }

  /** Prepares the binding of some records ahead of their use. */
  public static void load(List<Class<? extends Record>> types) {
    types.forEach(
        type -> {
          mapper().writerFor(type);
          mapper().readerFor(type);
        });
  }

  static ObjectMapper mapper() {
    return Binding.MAPPER;
  }

  /** One object with the keys of several records. */
  public static Map<String, Object> merged(List<? extends Record> parts) {
    Map<String, Object> all = new LinkedHashMap<>();
    parts.forEach(
        part ->
            all.putAll(mapper().convertValue(part, new TypeReference<Map<String, Object>>() {})));
    return all;
  }

  /** An object that keeps its keys in the order in which they were given. */
  public static final class Fields extends LinkedHashMap<String, Object> {
    /** Adds a key, or gives it another value in its place. */
    public Fields and(String key, @Nullable Object value) {
      put(key, Objects.requireNonNullElse(value, Double.NaN));
      return this;
    }
  }

  /** An object with its first key. */
  public static Fields object(String key, @Nullable Object value) {
    return new Fields().and(key, value);
  }

  public static byte[] bytes(Object value) {
    return bytes(value, true);
  }

  /** A value as JSON on one line. */
  public static String line(Object value) {
    return new String(bytes(value, false), StandardCharsets.UTF_8);
  }

  private static byte[] bytes(Object value, boolean indented) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
      out.setPrettyPrinter(
          !indented
              ? null
              : new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(out, value);
      out.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(entry.getKey().toString());
        write(out, entry.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (value instanceof Object[] array) {
      write(out, Arrays.asList(array));
    } else if (value instanceof double[] array) {
      write(out, Arrays.stream(array).boxed().toList());
    } else if (value instanceof Range range) {
      write(out, Json.object("lo", range.lo()).and("hi", range.hi()).and("count", range.count()));
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      out.writeNull();
    } else if (value instanceof Enum<?> constant) {
      out.writeString(Text.label(constant));
    } else {
      out.writeObject(value);
    }
  }
}
