package org.twinwell.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JSON file of a result. Records are its schema: each reads the keys that it names. */
public record JsonFile(Path path, JsonNode tree) {
  static JsonFile read(Path path) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    try {
      JsonNode tree = Json.mapper().readTree(bytes);
      if (tree.isMissingNode()) {
        throw Damage.in(path, "");
      }
      return new JsonFile(path, tree);
    } catch (IOException notJson) {
      throw Damage.in(path, "");
    }
  }

  /** What a summary would hold of some values. */
  public static JsonFile of(Object value) {
    try {
      return new JsonFile(Path.of("summary.json"), Json.mapper().readTree(Json.bytes(value)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The file as a record. A number that is null or missing is NaN. */
  public <T extends Record> T as(Class<T> type) {
    try {
      T value = Json.mapper().treeToValue(tree, type);
      requireWhole(value, "the top level");
      return value;
    } catch (JsonProcessingException e) {
      String key = "";
      if (e instanceof JsonMappingException mapping) {
        for (JsonMappingException.Reference step : mapping.getPath()) {
          key = step.getFieldName() == null ? key : '"' + step.getFieldName() + '"';
        }
      }
      throw Damage.in(path, key);
    }
  }

  /** Only a component that is marked {@link Nullable} may be missing. */
  private void requireWhole(@Nullable Object value, String name) {
    if (value == null) {
      throw Damage.in(path, name);
    }
    if (value instanceof List<?> list) {
      list.forEach(item -> requireWhole(item, name));
    } else if (value instanceof Record) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        Object part = valueOf(component, value);
        if (part != null || !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
          requireWhole(part, '"' + component.getName() + '"');
        }
      }
    }
  }

  private static @Nullable Object valueOf(RecordComponent component, Object owner) {
    try {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
