package org.twinwell.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.twinwell.model.BadInputException;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** Unpacks zipped files into the temporary folder, for readers that cannot take a stream. */
public final class Archive {
  /** The most bytes that are unpacked of one file or archive. */
  private static final long LIMIT = 512 << 20;

  private static final int MOST_MEMBERS = 64;

  private Archive() {}

  public static boolean isZip(Path file) {
    return TextFile.signature(file).equals("PK\3\4");
  }

  /**
   * What a reader makes of each file in a zip, by its name. Those that it refuses are left out,
   * unless it refuses all.
   */
  public static <T> Map<String, T> members(Path file, String likeliest, Function<Path, T> reader) {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      Require.that(
          zip.getEntry("[Content_Types].xml") == null && zip.getEntry("mimetype") == null,
          "%s is a spreadsheet; save it as CSV",
          file);
      List<? extends ZipEntry> entries =
          zip.stream()
              .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("__MACOSX"))
              .limit(MOST_MEMBERS + 1)
              .sorted(Comparator.comparing(entry -> !entry.getName().contains(likeliest)))
              .toList();
      Require.that(
          !entries.isEmpty() && entries.size() <= MOST_MEMBERS,
          "%s must hold from 1 to %d files; unpack it and give one",
          file,
          MOST_MEMBERS);
      requireWithin(file, entries.stream().mapToDouble(ZipEntry::getSize).sum());
      Map<String, T> read = new LinkedHashMap<>();
      List<BadInputException> refusals = new ArrayList<>();
      for (ZipEntry entry : entries) {
        String name = file + " (" + Text.quote(entry.getName()) + ")";
        try (InputStream in = zip.getInputStream(entry)) {
          unpacked(
              file,
              name,
              in,
              entry.getSize(),
              path -> {
                try {
                  return read.put(entry.getName(), reader.apply(path));
                } catch (BadInputException e) {
                  refusals.add(renamed(e, path, name));
                  return e;
                }
              });
        }
      }
      if (read.isEmpty()) {
        throw refusals.get(0);
      }
      return read;
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  /** What a reader makes of a gzipped file's content. */
  static <T> T gunzipped(Path file, Function<Path, T> reader) throws IOException {
    try (InputStream in = TextFile.open(file)) {
      return unpacked(file, file.toString(), in, LIMIT, reader);
    }
  }

  private static void requireWithin(Path file, double size) {
    Require.that(
        size <= LIMIT,
        "%s unpacks to more than the limit of %d MiB; unpack it yourself, or ask for a smaller"
            + " part",
        file,
        LIMIT >> 20);
  }

  private static <T> T unpacked(
      Path file, String name, InputStream in, long most, Function<Path, T> reader)
      throws IOException {
    Path copy = Files.createTempFile("twinwell", ".part");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          total += count;
          requireWithin(file, (double) total);
          Require.that(total <= most, "%s is damaged: it holds more than its directory says", name);
          out.write(buffer, 0, count);
        }
      }
      return reader.apply(copy);
    } catch (BadInputException e) {
      throw renamed(e, copy, name);
    } finally {
      // Windows cannot delete a file that is still mapped.
      if (!copy.toFile().delete()) {
        copy.toFile().deleteOnExit();
      }
    }
  }

  private static BadInputException renamed(BadInputException refusal, Path copy, String name) {
    return new BadInputException(
        String.valueOf(refusal.getMessage()).replace(copy.toString(), name));
  }
}
