package org.twinwell.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Assertions;
import org.twinwell.model.BadInputException;

/**
 * Cuts and corrupts a file, from a seed. A reader must answer each version with a result or a clear
 * error.
 */
public final class Mangler {
  private static final List<String> JUNK =
      List.of(
          "",
          " ",
          "\n",
          ",",
          ";",
          "\"",
          "-",
          "0",
          "NaN",
          "1e308",
          "2000000000",
          "\u007f\u007f\u007f\u007f");

  private Mangler() {}

  /** Returns how many versions were refused. */
  public static int mangle(Path file, int versions, Runnable read) throws IOException {
    byte[] original = Files.readAllBytes(file);
    SplittableRandom random = new SplittableRandom(original.length);
    int refused = 0;
    for (int version = 0; version < versions; version++) {
      Files.write(file, damage(original, random));
      Throwable thrown =
          Assertions.assertTimeoutPreemptively(
              Duration.ofSeconds(60), () -> catchThrowable(read::run));
      if (thrown != null) {
        assertThat(thrown)
            .as("version " + version + " of " + file.getFileName())
            .isInstanceOf(BadInputException.class);
        refused++;
      }
    }
    Files.write(file, original);
    return refused;
  }

  private static byte[] damage(byte[] original, SplittableRandom random) {
    // Headers are short and matter most.
    int at =
        random.nextInt(random.nextBoolean() ? Math.min(600, original.length) : original.length);
    byte[] junk = JUNK.get(random.nextInt(JUNK.size())).getBytes(StandardCharsets.US_ASCII);
    byte[] bytes = original.clone();
    switch (random.nextInt(4)) {
      case 0 -> bytes = Arrays.copyOf(original, at);
      case 1 -> bytes[at] = (byte) random.nextInt(256);
      case 2 -> System.arraycopy(junk, 0, bytes, at, Math.min(junk.length, bytes.length - at));
      default ->
          bytes =
              ByteBuffer.allocate(original.length + junk.length - 1)
                  .put(original, 0, at)
                  .put(junk)
                  .put(original, at + 1, original.length - at - 1)
                  .array();
    }
    return bytes;
  }
}
