package org.twinwell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.twinwell.store.Csv;
import org.twinwell.store.ResultFolder;

/** A command that was run in this JVM. */
record Outcome(int code, String out, String err, Path folder) {
  static final Path ROOT = Path.of(System.getProperty("twinwell.root"));

  /** Words are split at spaces; further ones, such as paths, are taken whole. */
  static Outcome of(Path folder, String words, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args =
        Stream.of(
                Arrays.stream(words.split(" ")),
                Arrays.stream(more).map(Object::toString),
                Stream.of("--out", folder.toString()))
            .flatMap(part -> part)
            .toArray(String[]::new);
    return new Outcome(
        Twinwell.run(new PrintWriter(out), new PrintWriter(err), args),
        out.toString(),
        err.toString(),
        folder);
  }

  JsonNode summary() throws IOException {
    assertThat(code).as(err).isZero();
    return ResultFolder.summary(folder).tree();
  }

  Csv table(String name) throws IOException {
    assertThat(code).as(err).isZero();
    return Csv.read(folder.resolve(name));
  }

  void assertRefused(String... words) {
    assertThat(code).as(err).isEqualTo(2);
    assertThat(err).hasLineCount(1).contains(words).doesNotContain("Exception");
    assertThat(out).isEmpty();
  }
}
