package org.twinwell.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.twinwell.util.Text;

/** The measured part of a manual page: tables in Markdown, below a marker. */
final class Page {
  private final StringBuilder text = new StringBuilder();

  void append(String more) {
    text.append(more);
  }

  /** Begins a table, whose header has bars between its columns. */
  void table(String title, String columns) {
    List<String> header = List.of(columns.split("\\|", -1));
    text.append("\n### ").append(title).append("\n\n");
    row(header);
    text.append("|---".repeat(header.size())).append("|\n");
  }

  /** Adds a row. A list among its cells stands for a cell each. */
  void row(Object... cells) {
    Stream.of(cells)
        .flatMap(cell -> cell instanceof List<?> list ? list.stream() : Stream.of(cell))
        .forEach(
            cell -> text.append(Text.message(cell instanceof Double ? "| %.3s " : "| %s ", cell)));
    text.append("|\n");
  }

  /** Replaces what a command last wrote in docs/performance.md. */
  void write(String command) throws IOException {
    Path file = Shell.ROOT.resolve("docs/performance.md");
    String marker = "<!-- " + command + " rewrites this section. -->";
    String old = Files.readString(file);
    int from = old.indexOf(marker) + marker.length();
    int next = old.indexOf("\n<!-- bench/", from);
    Files.writeString(file, old.substring(0, from) + text + (next < 0 ? "" : old.substring(next)));
  }
}
