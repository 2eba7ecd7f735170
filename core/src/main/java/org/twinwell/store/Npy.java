package org.twinwell.store;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * NumPy's array format, version 1.0, little-endian and in C order. An open file is read a row at a
 * time.
 */
public final class Npy implements Closeable {
  private static final Pattern HEADER =
      Pattern.compile(
          "'descr': '(.{3})', 'fortran_order': False, 'shape': \\((\\d{1,9}),(?: (\\d{1,7})(,"
              + " 2)?)?");
  private static final int PREAMBLE = 10;
  private static final int HEADER_BYTES = 128;

  /** The element types that results use. */
  public enum Type {
    UINT8("|u1", 1),
    INT16("<i2", 2),
    FLOAT64("<f8", 8);
    private final String code;
    private final int bytes;

    Type(String code, int bytes) {
      this.code = code;
      this.bytes = bytes;
    }
  }

  private final FileChannel channel;
  private final Type type;
  private final int rows;
  private final int columns;

  private Npy(FileChannel channel, Type type, int rows, int columns) {
    this.channel = channel;
    this.type = type;
    this.rows = rows;
    this.columns = columns;
  }

  /** What precedes the elements. */
  public static byte[] header(Type type, int... shape) {
    String sizes =
        Arrays.stream(shape).mapToObj(Integer::toString).collect(Collectors.joining(", "))
            + (shape.length == 1 ? "," : "");
    String text =
        "{'descr': '" + type.code + "', 'fortran_order': False, 'shape': (" + sizes + "), }";
    int length = HEADER_BYTES - PREAMBLE;
    byte[] header = new byte[HEADER_BYTES];
    view(header)
        .put(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0})
        .putShort((short) length)
        .put(
            (text + " ".repeat(length - 1 - text.length()) + "\n")
                .getBytes(StandardCharsets.US_ASCII));
    return header;
  }

  public static byte[] bytes(double[] values) {
    byte[] bytes = new byte[8 * values.length];
    view(bytes).asDoubleBuffer().put(values);
    return bytes;
  }

  /** The inverse of {@link #bytes(double[])}. */
  public static double[] doubles(byte[] bytes) {
    double[] values = new double[bytes.length / 8];
    view(bytes).asDoubleBuffer().get(values);
    return values;
  }

  public static byte[] bytes(short[] values) {
    byte[] bytes = new byte[2 * values.length];
    view(bytes).asShortBuffer().put(values);
    return bytes;
  }

  /**
   * Opens an array that Twinwell wrote. One dimension is one row, and pairs in a third lie along
   * the rows.
   */
  public static Npy open(Path file) throws IOException {
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(HEADER_BYTES);
    }
    Matcher header = HEADER.matcher(new String(head, StandardCharsets.ISO_8859_1));
    if (header.find()) {
      boolean flat = header.group(3) == null;
      int rows = flat ? 1 : Integer.parseInt(header.group(2));
      int columns =
          Integer.parseInt(header.group(flat ? 2 : 3)) * (header.group(4) == null ? 1 : 2);
      for (Type type : Type.values()) {
        if (type.code.equals(header.group(1))
            && Files.size(file) == HEADER_BYTES + (long) rows * columns * type.bytes) {
          return new Npy(FileChannel.open(file), type, rows, columns);
        }
      }
    }
    throw Damage.in(file, "");
  }

  /** The largest finite entry, or 0. */
  public static double largest(Path file) throws IOException {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    all.accept(0);
    scan(file, row -> Arrays.stream(row).filter(Double::isFinite).forEach(all));
    return all.getMax();
  }

  /** Takes a row of an array. */
  public interface RowReader {
    void accept(double[] row) throws IOException;
  }

  /** Hands over each row of an array, and returns how many entries it has. */
  public static long scan(Path file, RowReader reader) throws IOException {
    try (Npy array = open(file)) {
      for (int row = 0; row < array.rows; row++) {
        reader.accept(array.row(row));
      }
      return (long) array.rows * array.columns;
    }
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public double[] row(int index) throws IOException {
    ByteBuffer buffer = view(new byte[columns * type.bytes]);
    long start = HEADER_BYTES + (long) index * buffer.capacity();
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, start + buffer.position()) < 0) {
        throw new EOFException("the array ends early");
      }
    }
    double[] row = new double[columns];
    for (int i = 0; i < columns; i++) {
      row[i] =
          switch (type) {
            case UINT8 -> Byte.toUnsignedInt(buffer.get(i));
            case INT16 -> buffer.getShort(2 * i);
            case FLOAT64 -> buffer.getDouble(8 * i);
          };
    }
    return row;
  }

  private static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
