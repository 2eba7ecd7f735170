package org.twinwell.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.twinwell.model.Internal;
import org.twinwell.model.Require;
import org.twinwell.model.Text;

/** Reads a user's text file, whatever its encoding and line ends, gzipped or not. */
@Internal
public final class TextFile {
  /** The most bytes in an input file, after unzipping. */
  public static final int LIMIT = 128 << 20;

  private TextFile() {}

  /** The lines, without their ends. */
  public static List<String> lines(Path file) {
    return decode(file, bytes(file)).lines().toList();
  }

  public static byte[] bytes(Path file) {
    Require.that(!Files.isDirectory(file), "%s is a folder; give a file", file);
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(file))) {
      raw.mark(2);
      boolean zipped = raw.read() == 0x1f && raw.read() == 0x8b;
      raw.reset();
      byte[] bytes = (zipped ? new GZIPInputStream(raw) : raw).readNBytes(LIMIT + 1);
      Require.that(
          bytes.length <= LIMIT, "%s is larger than the limit of %d MiB", file, LIMIT >> 20);
      return bytes;
    } catch (IOException e) {
      throw Require.refusal("cannot read %s: %s", file, Text.reason(e));
    }
  }

  private static String decode(Path file, byte[] bytes) {
    String text;
    try {
      text = charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUnicode) {
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    Require.that(text.indexOf(0) < 0, "%s is not text; save it as plain text or CSV", file);
    return text.replace("\ufeff", "").replace('\u00a0', ' ').replace('\u2212', '-');
  }

  private static Charset charset(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    }
    if (bytes[0] == (byte) 0xff || bytes[1] == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return bytes[0] == (byte) 0xfe || bytes[0] == 0
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }
}
