package org.twinwell.store;

import java.util.List;
import java.util.Map;
import org.twinwell.model.Internal;
import org.twinwell.model.Require;

/** A place in a parsed JSON file. Null and missing values read as NaN. */
@Internal
public record Node(String name, Object value) {
  public Node get(String key) {
    Object child = value instanceof Map<?, ?> map ? map.get(key) : null;
    return new Node(key, child == null ? Double.NaN : child);
  }

  public boolean isNull() {
    return value instanceof Double number && number.isNaN();
  }

  public boolean has(String key) {
    return !get(key).isNull();
  }

  public double number() {
    return as(Number.class).doubleValue();
  }

  public double number(String key) {
    return get(key).number();
  }

  public String text() {
    return as(String.class);
  }

  public String text(String key) {
    return get(key).text();
  }

  public boolean is(String key) {
    return get(key).value().equals(true);
  }

  public List<String> keys() {
    return value instanceof Map<?, ?> map
        ? map.keySet().stream().map(Object::toString).toList()
        : List.of();
  }

  /** The entries of an array; none for null. */
  public List<Node> items() {
    List<?> list = isNull() ? List.of() : as(List.class);
    return list.stream().map(item -> new Node(name, item)).toList();
  }

  public List<Node> items(String key) {
    return get(key).items();
  }

  public double[] numbers() {
    return items().stream().mapToDouble(Node::number).toArray();
  }

  private <T> T as(Class<T> type) {
    Require.that(
        type.isInstance(value),
        "the saved result is damaged at \"%s\"; run its command again with --overwrite",
        name);
    return type.cast(value);
  }
}
