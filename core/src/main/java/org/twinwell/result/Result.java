package org.twinwell.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.twinwell.input.Spelling;
import org.twinwell.model.BadInputException;
import org.twinwell.model.Internal;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.result.export.Export;
import org.twinwell.result.summary.DataFile;
import org.twinwell.result.summary.Header;
import org.twinwell.result.summary.Parameters;
import org.twinwell.store.Csv;
import org.twinwell.store.Damage;
import org.twinwell.store.Folders;
import org.twinwell.store.JsonFile;
import org.twinwell.store.Npy;
import org.twinwell.store.ResultFolder;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * A finished result of any release, read from its folder. docs/results.md lists the keys, arrays
 * and tables of each study. All are in the units of the study's description.
 */
public final class Result {
  private final Path folder;
  private final JsonFile summary;
  private final Header header;
  private final Parameters parameters;
  private final DataFile.Layout layout;

  private record Resolved(Parameters parameters) {}

  private Result(Path folder) throws IOException {
    this.folder = folder;
    summary = ResultFolder.summary(folder);
    header = summary.as(Header.class);
    parameters = summary.as(Resolved.class).parameters;
    DataFile.Layout stated = summary.as(DataFile.Layout.class);
    layout =
        stated.axes() != null && stated.contents() != null
            ? stated
            : EarlierLayout.of(folder, summary, header, parameters);
    if (!contents().stream()
        .allMatch(
            each ->
                each.file().matches(ResultFolder.FILE_NAME)
                    && !each.over().isEmpty()
                    && !each.columns().isEmpty())) {
      throw Damage.in(summary.path(), "\"contents\"");
    }
  }

  /**
   * Opens a result folder, and changes nothing in it.
   *
   * @throws BadInputException if its run is unfinished, or a file has changed since it was written
   */
  public static Result open(Path folder) throws IOException {
    ResultFolder.verify(
        folder,
        Objects.requireNonNullElse(
            ResultFolder.summary(folder).as(Header.class).checksums(), Map.of()));
    Result result = read(folder);
    for (Result part : result.parts()) {
      open(part.folder);
    }
    return result;
  }

  /** Opens a result without reading its files through to check them. */
  @Internal
  public static Result read(Path folder) throws IOException {
    return new Result(folder);
  }

  public Path folder() {
    return folder;
  }

  /** A number of the summary, by the keys that lead to it; NaN if it is undefined. */
  public double number(String... keys) {
    JsonNode value = at(keys);
    Require.that(value.isNumber() || value.isNull(), "%s is not a number", String.join(", ", keys));
    return value.asDouble(Double.NaN);
  }

  /** A value of the summary, by the keys that lead to it. A list or an object comes as JSON. */
  public String text(String... keys) {
    JsonNode value = at(keys);
    return value.isContainerNode() ? value.toString() : value.asText("");
  }

  private JsonNode at(String... keys) {
    JsonNode node = summary.tree();
    for (String key : keys) {
      JsonNode next =
          node.isArray() && key.matches("\\d{1,9}")
              ? node.path(Integer.parseInt(key))
              : node.isNull() ? node : node.path(key);
      Require.that(
          !next.isMissingNode(),
          "the result has no %s there; it has %s",
          Text.quote(key),
          node.isObject()
              ? Text.list(node.propertyStream().map(Map.Entry::getKey).toList())
              : node.isArray() ? node.size() + " entries" : "only a value");
      node = next;
    }
    return node;
  }

  /** Its warnings and notes, and one more if answers have been corrected since it was computed. */
  public List<Warning> warnings() {
    List<Warning> all = new ArrayList<>();
    if (isOutdated()) {
      all.add(
          WarningCode.OLDER_ENGINE.warning(
              "An older engine computed the result in %s, and answers have been corrected since."
                  + " Its command with `overwrite` computes it again.",
              folder));
    }
    if (header.messages() != null) {
      all.addAll(header.messages());
    } else {
      header.warnings().forEach(text -> all.add(WarningCode.UNCODED.warning(text)));
      Stream.ofNullable(header.notes())
          .flatMap(List::stream)
          .forEach(text -> all.add(WarningCode.UNCODED.note(text)));
    }
    return List.copyOf(all);
  }

  /** The axes of its arrays, or of the grid that its tables cover, slowest first. */
  public List<Axis> axes() {
    return Objects.requireNonNull(layout.axes());
  }

  /** The columns of each table, and what each array holds, by the name of the file. */
  public Map<String, List<Column>> files() {
    Map<String, List<Column>> files = new LinkedHashMap<>();
    contents().forEach(each -> files.put(each.file(), each.columns()));
    return files;
  }

  /** An array such as {@code labels.npy}, as a row for each value of the first axis. */
  public double[][] array(String file) throws IOException {
    List<double[]> rows = new ArrayList<>();
    Npy.scan(path(file, ".npy"), rows::add);
    return rows.toArray(double[][]::new);
  }

  /** A column of a table such as {@code trials.csv}. An undefined cell is NaN. */
  public double[] numbers(String file, String column) throws IOException {
    return texts(file, column).stream()
        .mapToDouble(
            cell -> {
              double value = Spelling.number(cell);
              Require.that(
                  cell.isEmpty() || !Double.isNaN(value),
                  "the column %s of %s holds text",
                  column,
                  file);
              return value;
            })
        .toArray();
  }

  /** A column of a table as it is spelt there. */
  public List<String> texts(String file, String column) throws IOException {
    List<String> header = Csv.header(path(file, ".csv"));
    int index = header.indexOf(column);
    Require.that(
        index >= 0, "%s has no column %s; it has %s", file, Text.quote(column), Text.list(header));
    List<String> cells = new ArrayList<>();
    Csv.scan(folder.resolve(file), any -> true, row -> cells.add(row[index]));
    return cells;
  }

  private Path path(String file, String ending) {
    List<String> known = Lists.filter(files().keySet(), name -> name.endsWith(ending));
    Require.that(
        known.contains(file),
        "%s is not among the result's %s files: %s",
        Text.quote(file),
        ending,
        known.isEmpty() ? "it has none" : Text.list(known));
    return folder.resolve(file);
  }

  /** The results that it is made of if it has no files of its own: maps, or the paper's figures. */
  public List<Result> parts() throws IOException {
    List<Result> parts = new ArrayList<>();
    for (Path entry : contents().isEmpty() ? Folders.list(folder) : List.<Path>of()) {
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
          && Files.exists(entry.resolve("summary.json"))) {
        parts.add(read(entry));
      }
    }
    return parts;
  }

  /** Writes it as one NetCDF file, whose layout docs/python.md describes. */
  public void export(Path file) throws IOException {
    Export.write(this, file);
  }

  /** Whether answers have been corrected since it was computed. */
  @Internal
  public boolean isOutdated() {
    return header.engine() < ResultFolder.ENGINE;
  }

  @Internal
  public List<DataFile> contents() {
    return Objects.requireNonNull(layout.contents());
  }

  @Internal
  public JsonNode tree() {
    return summary.tree();
  }

  @Internal
  public Header header() {
    return header;
  }

  @Internal
  public Parameters parameters() {
    return parameters;
  }

  /** Some of its study's own keys. */
  @Internal
  public <T extends Record> T as(Class<T> type) {
    return summary.as(type);
  }

  /** A whole table. */
  @Internal
  public Csv table(String file) throws IOException {
    return Csv.read(folder.resolve(file));
  }
}
