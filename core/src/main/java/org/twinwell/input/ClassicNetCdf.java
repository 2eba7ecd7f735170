package org.twinwell.input;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.twinwell.util.Indices;
import org.twinwell.util.Require;

/**
 * NetCDF-3, with 32-bit or 64-bit offsets. Every size is checked against the file before it is
 * believed.
 */
final class ClassicNetCdf implements ArrayFile {
  /** Its last byte is a version, which no text has there. */
  static final String SIGNATURE = "CDF[^ -\\x7f]";

  static final int MAPPED_FROM = 16 << 20;

  private static final int CHAR = 2;
  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 4, 8};

  private final Path file;
  private final ByteBuffer bytes;
  private final Map<String, Supplier<Variable>> variables = new LinkedHashMap<>();
  private long recordBytes;

  ClassicNetCdf(Path file, ByteBuffer bytes) {
    this.file = file;
    this.bytes = bytes;
    Require.that(
        bytes.get(3) == 1 || bytes.get(3) == 2,
        "%s is a kind of NetCDF that is not read; save it as NetCDF-3 or NetCDF-4",
        file);
    boolean wideOffsets = bytes.get(3) == 2;
    skip(4);
    int records = count();
    List<String> names = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    for (int left = listLength(); left > 0; left--) {
      names.add(name());
      lengths.add(count());
    }
    attributes();
    for (int left = listLength(); left > 0; left--) {
      String name = name();
      int rank = count();
      check(rank <= 32);
      int[] ids = IntStream.generate(this::count).limit(rank).toArray();
      check(Arrays.stream(ids).allMatch(id -> id < names.size()));
      Map<String, Object> attributes = attributes();
      int type = type();
      int size = count();
      check(!wideOffsets || count() == 0);
      boolean inRecords = rank > 0 && lengths.get(ids[0]) == 0;
      recordBytes += inRecords ? size : 0;
      List<String> dimensions = Arrays.stream(ids).mapToObj(names::get).toList();
      int[] shape =
          Arrays.stream(ids)
              .map(lengths::get)
              .map(length -> length == 0 ? records : length)
              .toArray();
      int offset = count();
      variables.put(
          name,
          () ->
              new Variable(
                  file,
                  name,
                  dimensions,
                  shape,
                  attributes,
                  source(shape, type, offset, inRecords)));
    }
  }

  @Override
  public List<String> names() {
    return List.copyOf(variables.keySet());
  }

  @Override
  public Optional<Variable> find(String name) {
    return Optional.ofNullable(variables.get(name)).map(Supplier::get);
  }

  private Variable.Source source(int[] shape, int type, long offset, boolean inRecords) {
    int width = TYPE_BYTES[type];
    check(Variable.size(shape) * width <= bytes.capacity());
    int total = (int) Variable.size(shape);
    int perRecord = Math.max(1, total / (inRecords ? Math.max(1, shape[0]) : 1));
    LongUnaryOperator place = i -> offset + i / perRecord * recordBytes + i % perRecord * width;
    return new Variable.Source() {
      @Override
      public IntToDoubleFunction block(int[] from, int[] count) {
        check(total > 0 && place.applyAsLong(total - 1) + width <= bytes.capacity());
        return i -> number(place.applyAsLong(Variable.index(i, from, count, shape)), type);
      }

      @Override
      public List<String> strings() {
        int length = shape.length == 0 ? 1 : Math.max(1, shape[shape.length - 1]);
        return Indices.list(
            type == CHAR ? total / length : 0,
            i -> text(place.applyAsLong((long) i * length), length).trim());
      }
    };
  }

  private double number(long at, int type) {
    check(at + TYPE_BYTES[type] <= bytes.capacity());
    return switch (type) {
      case 3 -> bytes.getShort((int) at);
      case 4 -> bytes.getInt((int) at);
      case 5 -> bytes.getFloat((int) at);
      case 6 -> bytes.getDouble((int) at);
      default -> bytes.get((int) at);
    };
  }

  private String text(long at, int length) {
    check(at + length <= bytes.capacity());
    byte[] letters = new byte[length];
    bytes.get((int) at, letters);
    return new String(letters, StandardCharsets.UTF_8);
  }

  private Map<String, Object> attributes() {
    Map<String, Object> attributes = new HashMap<>();
    for (int left = listLength(); left > 0; left--) {
      String name = name();
      int type = type();
      int count = count();
      int from = bytes.position();
      skip((long) TYPE_BYTES[type] * count);
      if (count > 0) {
        attributes.put(
            name,
            type == CHAR
                ? text(from, count).trim()
                : (Object)
                    Indices.map(count, i -> number(from + (long) i * TYPE_BYTES[type], type)));
      }
    }
    return attributes;
  }

  private int listLength() {
    skip(4);
    return count();
  }

  private int type() {
    int type = count();
    check(type >= 1 && type < TYPE_BYTES.length);
    return type;
  }

  private String name() {
    int length = count();
    int from = bytes.position();
    skip(length);
    return text(from, length);
  }

  private int count() {
    check(bytes.remaining() >= 4);
    int count = bytes.getInt();
    check(count >= 0);
    return count;
  }

  /** Fields are padded to four bytes. */
  private void skip(long length) {
    long padded = (length + 3) / 4 * 4;
    check(padded <= bytes.remaining());
    bytes.position(bytes.position() + (int) padded);
  }

  private void check(boolean sound) {
    Require.that(
        sound, "%s is damaged or cut short: its NetCDF header does not fit the file", file);
  }
}
