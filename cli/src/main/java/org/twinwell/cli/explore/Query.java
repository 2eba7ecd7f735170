package org.twinwell.cli.explore;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinwell.input.Spelling;
import org.twinwell.model.Range;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** The fields of a request. They hold numbers and the product's own words, never a file's name. */
record Query(Map<String, String> fields) {
  /** Of a query as it was sent. */
  static Query of(@Nullable String raw) {
    Map<String, String> fields = new HashMap<>();
    for (String field : raw == null ? new String[0] : raw.split("&", -1)) {
      String[] sides = field.split("=", 2);
      fields.put(
          URLDecoder.decode(sides[0], StandardCharsets.UTF_8),
          sides.length < 2 ? "" : URLDecoder.decode(sides[1], StandardCharsets.UTF_8));
    }
    return new Query(fields);
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  String text(String name) {
    return fields.getOrDefault(name, "");
  }

  double number(String name) {
    return number(name, text(name));
  }

  /** Its {@code lo:hi}, with a count that the server chooses. */
  Range range(String name, int count) {
    String[] ends = text(name).split(":", -1);
    Require.that(ends.length == 2, "%s must be lo:hi", name);
    return new Range(number(name, ends[0]), number(name, ends[1]), count);
  }

  private static double number(String name, String text) {
    double value = Spelling.number(text);
    Require.that(
        Double.isFinite(value), "%s is %s; give a number", Text.quote(name), Text.quote(text));
    return value;
  }
}
