package org.twinwell.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinwell.util.Text;

/** The measured part of a manual page: tables in Markdown, below a marker. */
final class Page {
  private final StringBuilder text = new StringBuilder();

  void append(String more) {
    text.append(more);
  }

  void table(String title, List<String> header) {
    text.append("\n### ").append(title).append("\n\n");
    row(header.stream());
    text.append("|---".repeat(header.size())).append("|\n");
  }

  void row(Stream<?> cells) {
    text.append(
        cells
            .map(cell -> cell instanceof Double number ? Text.number(number, 3) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  /** Replaces what a command last wrote in a file. */
  void write(Path file, String command) throws IOException {
    String marker = "<!-- " + command + " rewrites everything below. -->";
    Files.writeString(
        file, Files.readString(file).split(Pattern.quote(marker), -1)[0] + marker + text);
  }
}
