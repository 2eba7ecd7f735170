package org.twinwell.cli.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.twinwell.store.Csv;

/** Rows of text under a header, which can be read many times. */
record Table(List<String> header, Source source) {
  /** A larger file is read again for each column, and never held. */
  private static final long HELD_BYTES = 16 << 20;

  /** Hands over each row. */
  interface Source {
    void into(Csv.RowReader reader) throws IOException;
  }

  static Table of(List<String> header, List<String[]> rows) {
    return new Table(
        header,
        reader -> {
          for (String[] row : rows) {
            reader.accept(row);
          }
        });
  }

  /** The rows of some files with one header, in turn. */
  static Table of(List<Path> files) throws IOException {
    List<String> header = new ArrayList<>();
    Source source =
        reader -> {
          for (Path file : files) {
            header.clear();
            Csv.scan(
                file,
                cells -> {
                  if (header.isEmpty()) {
                    header.addAll(List.of(cells));
                  } else {
                    reader.accept(cells);
                  }
                });
          }
        };
    List<String[]> rows = new ArrayList<>();
    boolean held = Files.size(files.get(0)) * files.size() < HELD_BYTES;
    source.into(held ? rows::add : cells -> {});
    return held ? of(List.copyOf(header), rows) : new Table(List.copyOf(header), source);
  }

  /**
   * A summary's list of objects. What is nested in them is left out, but a list of whole numbers is
   * spelt as in the CSV files.
   */
  static Table of(JsonNode list) {
    List<String> header =
        list.get(0).properties().stream()
            .filter(each -> each.getValue().isValueNode() || each.getKey().equals("wells"))
            .map(Map.Entry::getKey)
            .toList();
    return of(
        header,
        list.valueStream()
            .map(item -> header.stream().map(key -> cell(item.path(key))).toArray(String[]::new))
            .toList());
  }

  private static String cell(JsonNode value) {
    return value.isArray()
        ? value.valueStream().map(JsonNode::asText).collect(Collectors.joining(" "))
        : value.asText("");
  }
}
