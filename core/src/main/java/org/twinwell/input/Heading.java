package org.twinwell.input;

import java.util.regex.Pattern;

/**
 * What a file says of a column or a variable. All but the name may be empty.
 *
 * @param unit one that stands apart from the name
 * @param standardName as the CF conventions have it
 * @param title what the file says above its table
 */
public record Heading(String name, String unit, String standardName, String title) {
  /**
   * A remark within a name, as in "Dominant (peak) period (s)", or all from the next bracket on.
   */
  private static final Pattern BRACKETS =
      Pattern.compile("\\(\\p{L}{4,}\\)(?= \\p{L}.*[(\\[])|[(\\[].*");

  public Heading(String name, String unit, String standardName) {
    this(name, unit, standardName, "");
  }

  /** The same under another name. */
  public Heading named(String other) {
    return new Heading(other, unit, standardName, title);
  }

  /** Its name up to its unit's brackets, in lower-case letters and digits. */
  public String plain() {
    return Quantity.plain(BRACKETS.matcher(name).replaceAll(""));
  }
}
