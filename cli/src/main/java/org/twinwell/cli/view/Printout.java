package org.twinwell.cli.view;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.twinwell.util.Indices;
import org.twinwell.util.Text;

/** Where the report of a result is printed. */
public record Printout(PrintWriter writer) {
  /** Prints a line, whose pattern is that of {@link Text#message}. */
  void line(String pattern, Object... values) {
    writer.println(Text.message(pattern, values));
  }

  /** Prints rows in columns under a header. Numbers are shown to four digits. */
  void table(List<String> header, List<List<Object>> cells) {
    List<List<String>> rows = new ArrayList<>(List.of(header));
    cells.forEach(row -> rows.add(row.stream().map(cell -> Text.message("%s", cell)).toList()));
    List<Integer> widths =
        Indices.list(
            header.size(), i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0));
    for (List<String> row : rows) {
      List<String> padded =
          Indices.list(
              row.size(), i -> row.get(i) + " ".repeat(widths.get(i) - row.get(i).length()));
      writer.println(String.join("  ", padded).stripTrailing());
    }
  }
}
