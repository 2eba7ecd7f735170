package org.twinwell.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.twinwell.model.BadInputException;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** Reads a user's text file, whatever its encoding and line ends, gzipped or not. */
final class TextFile {

  /** The most bytes in a file, after unzipping. */
  private static final long LIMIT = 2L << 30;

  private static final int LONGEST_LINE = 1 << 20;

  private TextFile() {}

  /** The first four bytes after unzipping, as letters. They tell a binary format. */
  static String signature(Path file) {
    try (InputStream in = open(file)) {
      return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  static BadInputException unreadable(Path file, IOException e) {
    return Require.refusal("cannot read %s: %s", file, Text.reason(e));
  }

  private static void requireWithin(Path file, long size) {
    Require.that(size <= LIMIT, "%s is larger than the limit of %d MiB", file, LIMIT >> 20);
  }

  static InputStream open(Path file) throws IOException {
    Require.that(!Files.isDirectory(file), "%s is a folder; give a file", file);
    InputStream raw = new BufferedInputStream(Files.newInputStream(file));
    try {
      return Arrays.equals(peek(raw), new byte[] {0x1f, (byte) 0x8b})
          ? new BufferedInputStream(new GZIPInputStream(raw, 1 << 16))
          : raw;
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  private static byte[] peek(InputStream in) throws IOException {
    in.mark(2);
    byte[] first = in.readNBytes(2);
    in.reset();
    return first;
  }

  /** Gives each line, without its end, to a reader until that returns false. */
  @SuppressWarnings("ReturnValueIgnored") // After the last line there is nothing to stop.
  static void scan(Path file, Predicate<String> reader) {
    try (InputStream in = open(file)) {
      requireWithin(file, Files.size(file));
      Charset charset = charset(peek(in));
      Reader text = new InputStreamReader(in, charset);
      char[] buffer = new char[1 << 16];
      StringBuilder line = new StringBuilder();
      long total = 0;
      boolean afterReturn = false;
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        total += count;
        requireWithin(file, total);
        int from = 0;
        for (int i = 0; i < count; i++) {
          char letter = buffer[i];
          if (letter == '\n' || letter == '\r') {
            line.append(buffer, from, i - from);
            if (!(afterReturn && letter == '\n') && !reader.test(decode(file, line, charset))) {
              return;
            }
            line.setLength(0);
            from = i + 1;
          }
          afterReturn = letter == '\r';
        }
        line.append(buffer, from, count - from);
        Require.that(
            line.length() <= LONGEST_LINE,
            "%s has a line of more than 1 MiB; is it the right file?",
            file);
      }
      if (!line.isEmpty()) {
        reader.test(decode(file, line, charset));
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** A line of single bytes is UTF-8 if it can be, and else Windows-1252. */
  private static String decode(Path file, StringBuilder line, Charset readAs) {
    String text = line.toString();
    boolean ascii = true;
    for (int i = 0; i < text.length(); i++) {
      ascii &= text.charAt(i) > 0 && text.charAt(i) < 0x80;
    }
    if (ascii) {
      return text;
    }
    Require.that(text.indexOf(0) < 0, "%s is not text; save it as plain text or CSV", file);
    if (readAs.equals(StandardCharsets.ISO_8859_1)) {
      byte[] bytes = text.getBytes(readAs);
      try {
        text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException notUnicode) {
        text = new String(bytes, Charset.forName("windows-1252"));
      }
    }
    return text.replace("\ufeff", "").replace('\u00a0', ' ').replace('\u2212', '-');
  }

  private static Charset charset(byte[] first) {
    if (first.length == 2 && (first[0] == (byte) 0xff || first[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return first.length == 2 && (first[0] == (byte) 0xfe || first[0] == 0)
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.ISO_8859_1;
  }
}
