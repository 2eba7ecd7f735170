package org.twinwell.result.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import org.twinwell.result.Result;
import org.twinwell.store.NetCdf;

/** A summary as the attributes of a NetCDF file. */
final class Attributes {
  private Attributes() {}

  /**
   * Each parameter and each single result under its own name, nested keys joined by underscores;
   * then the whole as JSON.
   */
  static void add(Result result, NetCdf file) {
    file.attribute("Conventions", NetCdf.Attribute.of("CF-1.8"));
    file.attribute("title", NetCdf.Attribute.of("twinwell " + result.header().command()));
    file.attribute("export_format", NetCdf.Attribute.of(NetCdf.Type.INT, Export.FORMAT));
    ObjectNode whole = result.tree().deepCopy();
    whole.remove(List.of("axes", "checksums", "contents"));
    whole
        .path("parameters")
        .properties()
        .forEach(each -> add(each.getKey(), each.getValue(), file));
    whole.properties().stream()
        .filter(each -> !each.getKey().equals("parameters"))
        .forEach(each -> add(each.getKey(), each.getValue(), file));
    file.attribute("summary", NetCdf.Attribute.of(whole.toString()));
  }

  private static void add(String key, JsonNode value, NetCdf file) {
    String name = key.replaceAll("[^\\w.-]", "_");
    if (value.isObject() && value.size() == 3 && value.has("lo") && value.has("count")) {
      file.attribute(
          name,
          NetCdf.Attribute.of(
              NetCdf.Type.DOUBLE,
              value.get("count").intValue() == 1
                  ? new double[] {value.get("lo").doubleValue()}
                  : value.valueStream().mapToDouble(JsonNode::doubleValue).toArray()));
    } else if (value.isObject()) {
      value.properties().forEach(each -> add(key + "_" + each.getKey(), each.getValue(), file));
    } else if (value.isArray()
        && !value.isEmpty()
        && value.valueStream().allMatch(JsonNode::isNumber)) {
      file.attribute(
          name,
          NetCdf.Attribute.of(
              NetCdf.Type.DOUBLE,
              value.valueStream().mapToDouble(JsonNode::doubleValue).toArray()));
    } else if (value.isArray()
        && !value.isEmpty()
        && value.valueStream().allMatch(JsonNode::isTextual)) {
      file.attribute(
          name,
          NetCdf.Attribute.of(
              value.valueStream().map(JsonNode::asText).collect(Collectors.joining("\n"))));
    } else if (value.isTextual()) {
      file.attribute(name, NetCdf.Attribute.of(value.asText()));
    } else if (value.isNumber() || value.isBoolean()) {
      file.attribute(
          name,
          NetCdf.Attribute.of(
              value.isInt() || value.isBoolean() ? NetCdf.Type.INT : NetCdf.Type.DOUBLE,
              value.asDouble()));
    }
  }
}
