package org.twinwell.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.Precision;
import org.twinwell.input.Line;
import org.twinwell.util.Text;

/** The measured part of a manual page: the machine, and tables in Markdown, below a marker. */
final class Page {
  private final StringBuilder text = new StringBuilder();

  /** The remark follows the sentence that names the machine. */
  Page(String title, String remark) {
    text.append("\n\n## " + title + "\n\n");
    text.append("Measured on " + processor() + " with " + Bench.CORES + " cores." + remark + "\n");
  }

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
    Shell.flatten(cells)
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

  static String version(Path jdk) {
    return field(jdk.resolve("release"), "JAVA_VERSION=").replaceAll("\"|\\..*", "");
  }

  private static String processor() {
    Path cpu = Path.of("/proc/cpuinfo");
    try (Backend backend = BackendChoice.of(BackendChoice.Kind.VECTOR, Precision.F64).open()) {
      return (Files.exists(cpu)
              ? field(cpu, "model name\t:") + ", family " + field(cpu, "cpu family\t:") + " "
              : "")
          + "("
          + backend.info().device()
          + ")";
    }
  }

  private static String field(Path file, String key) {
    return Line.allOf(file).stream()
        .map(Line::text)
        .filter(line -> line.startsWith(key))
        .map(line -> line.substring(key.length()).strip())
        .findFirst()
        .orElse("unknown");
  }
}
