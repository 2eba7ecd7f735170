package org.twinwell.cli.summary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.twinwell.store.JsonFile;
import org.twinwell.store.ResultFolder;

/** A saved summary: the keys that every command writes, and a way to read a command's own. */
public record Summary(JsonFile file, Header header, Parameters parameters) {
  private record Resolved(Parameters parameters) {}

  public static Summary read(Path folder) throws IOException {
    JsonFile file = ResultFolder.summary(folder);
    return new Summary(file, file.as(Header.class), file.as(Resolved.class).parameters);
  }

  /** Some of its command's own keys. */
  public <T extends Record> T as(Class<T> type) {
    return file.as(type);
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
