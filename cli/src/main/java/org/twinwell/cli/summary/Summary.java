package org.twinwell.cli.summary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.twinwell.store.JsonFile;
import org.twinwell.store.ResultFolder;

/** A saved summary: the keys that every command writes, and a way to read a command's own. */
public record Summary(JsonFile file, Header header, Parameters parameters) {
  private record Resolved(Parameters parameters) {}

  public static Summary read(Path folder) throws IOException {
    JsonFile file = ResultFolder.summary(folder);
    return new Summary(file, file.as(Header.class), file.as(Resolved.class).parameters);
  }

  public List<ArrayAxis> axes() {
    return ArrayAxis.of(header.command(), parameters);
  }

  /** Some of its command's own keys. */
  public <T extends Record> T as(Class<T> type) {
    return file.as(type);
  }

  /** Refuses it if one of its files, or of its parts' files, has changed. */
  public void verify() throws IOException {
    Path folder = file.path().resolveSibling("");
    ResultFolder.verify(folder, Objects.requireNonNullElse(header.checksums(), Map.of()));
    for (Path part : parts()) {
      read(part).verify();
    }
  }

  /** The folders of the runs that it is made of: several maps, or the paper's figures. */
  public List<Path> parts() throws IOException {
    if (!header.command().equals("paper") && as(MapComparison.class).maps() == null) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(file.path().toAbsolutePath().resolveSibling("."))) {
      return entries
          .filter(
              entry ->
                  Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                      && Files.exists(entry.resolve("summary.json")))
          .map(Path::normalize)
          .sorted()
          .toList();
    }
  }

  /** What to say before showing it, if an older engine computed it. */
  public Optional<String> ageNotice() {
    return header.engine() >= ResultFolder.ENGINE
        ? Optional.empty()
        : Optional.of(
            "notice: An older engine computed the result in "
                + file.path().getParent()
                + ", and answers have been corrected since. Its command with --overwrite computes"
                + " it again.");
  }
}
