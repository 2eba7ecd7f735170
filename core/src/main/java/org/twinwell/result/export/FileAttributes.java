package org.twinwell.result.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import org.twinwell.result.Result;
import org.twinwell.store.NetCdf;
import org.twinwell.store.NetCdf.Attributes;

/** A summary as the attributes of a NetCDF file. */
final class FileAttributes {
  private FileAttributes() {}

  /**
   * Each parameter and each single result under its own name, nested keys joined by underscores;
   * then the whole as JSON.
   */
  static void add(Result result, Attributes file) {
    file.text("Conventions", "CF-1.8")
        .text("title", "twinwell " + result.header().command())
        .numbers("export_format", NetCdf.Type.INT, Export.FORMAT);
    ObjectNode whole = result.tree().deepCopy();
    whole.remove(List.of("axes", "checksums", "contents"));
    whole.path("parameters").forEachEntry((key, value) -> add(key, value, file));
    whole
        .propertyStream()
        .filter(each -> !each.getKey().equals("parameters"))
        .forEach(each -> add(each.getKey(), each.getValue(), file));
    file.text("summary", whole.toString());
  }

  private static void add(String key, JsonNode value, Attributes file) {
    String name = Export.name(key);
    boolean isRange = value.size() == 3 && value.has("lo") && value.has("count");
    boolean isList = value.isArray() && !value.isEmpty();
    if (isRange && value.get("count").intValue() == 1) {
      file.numbers(name, NetCdf.Type.DOUBLE, value.get("lo").doubleValue());
    } else if (isRange || (isList && value.valueStream().allMatch(JsonNode::isNumber))) {
      file.numbers(
          name,
          NetCdf.Type.DOUBLE,
          value.valueStream().mapToDouble(JsonNode::doubleValue).toArray());
    } else if (value.isObject()) {
      value.forEachEntry((inner, part) -> add(key + "_" + inner, part, file));
    } else if (isList && value.valueStream().allMatch(JsonNode::isTextual)) {
      file.text(name, value.valueStream().map(JsonNode::asText).collect(Collectors.joining("\n")));
    } else if (value.isTextual()) {
      file.text(name, value.asText());
    } else if (value.isNumber() || value.isBoolean()) {
      file.numbers(
          name,
          value.isInt() || value.isBoolean() ? NetCdf.Type.INT : NetCdf.Type.DOUBLE,
          value.asDouble());
    }
  }
}
