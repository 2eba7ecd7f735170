package org.twinwell.store;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.twinwell.util.Indices;

/**
 * Writes NetCDF's classic format with 64-bit offsets, which every NetCDF reader opens. No library
 * on Maven Central writes it. Values are streamed, so a variable need not fit in memory.
 */
public final class NetCdf {
  private static final int DIMENSION_LIST = 10;
  private static final int VARIABLE_LIST = 11;
  private static final int ATTRIBUTE_LIST = 12;

  /** The size that stands for any above it. Only the last variable may be so large. */
  private static final long OVERSIZE = 0xffff_ffffL;

  /** The types of values. */
  public enum Type {
    BYTE(1, 1),
    CHAR(2, 1),
    SHORT(3, 2),
    INT(4, 4),
    DOUBLE(6, 8);

    private final int code;
    private final int bytes;

    Type(int code, int bytes) {
      this.code = code;
      this.bytes = bytes;
    }

    /** Writes some values as this type. */
    public void write(double[] values, OutputStream out) throws IOException {
      ByteBuffer buffer = ByteBuffer.allocate(bytes * values.length);
      for (double value : values) {
        switch (this) {
          case DOUBLE -> buffer.putDouble(value);
          case INT -> buffer.putInt((int) value);
          case SHORT -> buffer.putShort((short) value);
          default -> buffer.put((byte) value);
        }
      }
      out.write(buffer.array());
    }
  }

  /** The attributes of a file or a variable. Of two with one name, the first is kept. */
  public static final class Attributes {
    private final Map<String, Values> byName;

    private Attributes(Map<String, Values> byName) {
      this.byName = byName;
    }

    public Attributes text(String name, String text) {
      byName.putIfAbsent(name, Values.of(text));
      return this;
    }

    public Attributes numbers(String name, Type type, double... values) {
      byName.putIfAbsent(name, new Values(type, values));
      return this;
    }
  }

  private record Values(Type type, double[] values) {
    static Values of(String text) {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      return new Values(Type.CHAR, Indices.map(bytes.length, i -> bytes[i]));
    }
  }

  private record Entry(
      String name,
      Type type,
      List<String> dimensions,
      Attributes attributes,
      AtomicFile.Content content,
      long bytes) {}

  private final Map<String, Integer> dimensions = new LinkedHashMap<>();
  private final Attributes attributes = new Attributes(new LinkedHashMap<>());
  private final Map<String, Entry> variables = new LinkedHashMap<>();

  /** Adds a dimension. A length of 0 would mean an unlimited one. */
  public void dimension(String name, int length) {
    if (length < 1 || dimensions.getOrDefault(name, length) != length) {
      throw new IllegalArgumentException("the dimension " + name + " cannot have length " + length);
    }
    dimensions.put(name, length);
  }

  /** The number of values on some dimensions. */
  public long size(List<String> names) {
    return names.stream()
        .mapToLong(name -> Objects.requireNonNull(dimensions.get(name)))
        .reduce(1, Math::multiplyExact);
  }

  public Attributes attributes() {
    return attributes;
  }

  /**
   * Adds a variable, whose content writes all its values with the last dimension running fastest. A
   * missing number is NaN, which only a coordinate may not hold.
   */
  public Attributes variable(
      String name, Type type, List<String> over, AtomicFile.Content content) {
    Attributes own = new Attributes(new TreeMap<>());
    if (type == Type.DOUBLE && !over.equals(List.of(name))) {
      own.numbers("_FillValue", type, Double.NaN);
    }
    variables.put(name, new Entry(name, type, over, own, content, type.bytes * size(over)));
    return own;
  }

  /** Adds a variable whose values are at hand. */
  public Attributes variable(String name, Type type, List<String> over, double... values) {
    return variable(name, type, over, out -> type.write(values, out));
  }

  public void write(OutputStream out) throws IOException {
    List<Entry> ordered =
        variables.values().stream()
            .sorted(Comparator.comparing(each -> each.bytes > OVERSIZE))
            .toList();
    out.write(header(ordered, header(ordered, 0).length));
    for (Entry entry : ordered) {
      entry.content.writeTo(out);
      out.write(new byte[padding(entry.bytes)]);
    }
  }

  private byte[] header(List<Entry> ordered, long start) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.write(new byte[] {'C', 'D', 'F', 2, 0, 0, 0, 0});
    list(out, DIMENSION_LIST, dimensions.size());
    for (Map.Entry<String, Integer> dimension : dimensions.entrySet()) {
      values(out, Values.of(dimension.getKey()));
      out.writeInt(dimension.getValue());
    }
    attributes(out, attributes);
    list(out, VARIABLE_LIST, ordered.size());
    List<String> names = List.copyOf(dimensions.keySet());
    long offset = start;
    for (Entry entry : ordered) {
      values(out, Values.of(entry.name));
      out.writeInt(entry.dimensions.size());
      for (String dimension : entry.dimensions) {
        out.writeInt(names.indexOf(dimension));
      }
      attributes(out, entry.attributes);
      long padded = entry.bytes + padding(entry.bytes);
      out.writeInt(entry.type.code);
      out.writeInt((int) Math.min(padded, OVERSIZE));
      out.writeLong(offset);
      offset += padded;
    }
    return bytes.toByteArray();
  }

  private static void attributes(DataOutputStream out, Attributes all) throws IOException {
    list(out, ATTRIBUTE_LIST, all.byName.size());
    for (Map.Entry<String, Values> attribute : all.byName.entrySet()) {
      values(out, Values.of(attribute.getKey()));
      out.writeInt(attribute.getValue().type.code);
      values(out, attribute.getValue());
    }
  }

  private static void list(DataOutputStream out, int tag, int length) throws IOException {
    out.writeInt(length == 0 ? 0 : tag);
    out.writeInt(length);
  }

  private static void values(DataOutputStream out, Values value) throws IOException {
    out.writeInt(value.values.length);
    value.type.write(value.values, out);
    out.write(new byte[padding((long) value.type.bytes * value.values.length)]);
  }

  private static int padding(long bytes) {
    return (int) (-bytes & 3);
  }

  /** Whether a variable or a dimension has a name. */
  public boolean has(String name) {
    return variables.containsKey(name) || dimensions.containsKey(name);
  }
}
