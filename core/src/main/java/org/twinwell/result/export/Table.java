package org.twinwell.result.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.twinwell.store.Csv;

/** Rows of text, which can be read many times. */
record Table(Source source) {
  /** A larger file is read again for each column, and never held. */
  private static final long HELD_BYTES = 16 << 20;

  /** Hands over each row. */
  interface Source {
    void into(Csv.RowReader reader) throws IOException;
  }

  static Table of(List<String[]> rows) {
    return new Table(
        reader -> {
          for (String[] row : rows) {
            reader.accept(row);
          }
        });
  }

  /** The rows of some files with one header, in turn. */
  static Table read(List<Path> files) throws IOException {
    Source source =
        reader -> {
          for (Path file : files) {
            Csv.scan(file, row -> true, reader);
          }
        };
    if (Files.size(files.get(0)) * files.size() >= HELD_BYTES) {
      return new Table(source);
    }
    List<String[]> rows = new ArrayList<>();
    source.into(rows::add);
    return of(rows);
  }

  /** Some keys of a summary's list of objects. A list of numbers is spelt as in the CSV files. */
  static Table of(JsonNode list, List<String> keys) {
    return of(
        list.valueStream()
            .map(item -> keys.stream().map(key -> cell(item.path(key))).toArray(String[]::new))
            .toList());
  }

  private static String cell(JsonNode value) {
    return value.isArray()
        ? value.valueStream().map(JsonNode::asText).collect(Collectors.joining(" "))
        : value.asText("");
  }
}
