package org.twinwell.device.kind;

import java.util.List;
import org.twinwell.input.TomlFile;

/**
 * One key of a part.
 *
 * @param unit "1" if it has none; empty unless the key holds a number
 * @param excludedBy the keys, of its own part or of the hull, that leave no place for it
 */
public record Key(String name, Type type, String unit, List<String> excludedBy) {
  /** Below this a positive size would underflow once it is cubed and made dimensionless. */
  private static final double SMALLEST = 1e-18;

  /** The values that a key takes. */
  public enum Type {
    ANY_NUMBER,
    NON_NEGATIVE,
    POSITIVE,
    TEXT,
    PATH
  }

  static Key number(String name, String unit) {
    return new Key(name, Type.ANY_NUMBER, unit, List.of());
  }

  static Key nonNegative(String name, String unit) {
    return new Key(name, Type.NON_NEGATIVE, unit, List.of());
  }

  static Key positive(String name, String unit) {
    return new Key(name, Type.POSITIVE, unit, List.of());
  }

  static Key text(String name) {
    return new Key(name, Type.TEXT, "", List.of());
  }

  static Key path(String name) {
    return new Key(name, Type.PATH, "", List.of());
  }

  Key unless(String... others) {
    return new Key(name, type, unit, List.of(others));
  }

  public boolean isNumber() {
    return !unit.isEmpty();
  }

  /** The number that an entry gives it, which is refused outside its range. */
  public double read(TomlFile.Entry entry) {
    double value = entry.number();
    if (type == Type.POSITIVE ? value < SMALLEST : type == Type.NON_NEGATIVE && value < 0) {
      throw entry.refusal(
          "%s is %s; give %s",
          name, value, type == Type.POSITIVE ? "a number above 0" : "0 or more");
    }
    return value;
  }
}
