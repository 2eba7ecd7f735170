package org.twinwell.study;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.twinwell.model.Internal;

/** Turns a tile into bytes and back. */
@Internal
public final class TileBytes {
  private TileBytes() {}

  /** Writes a tile. */
  public interface Encoder {
    void write(DataOutputStream out) throws IOException;
  }

  /** Reads a tile. */
  public interface Decoder<T> {
    T read(DataInputStream in) throws IOException;
  }

  public static byte[] encode(Encoder encoder) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      encoder.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static <T> T decode(byte[] bytes, Decoder<T> decoder) {
    try {
      return decoder.read(new DataInputStream(new ByteArrayInputStream(bytes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
