package org.twinwell.input;

/**
 * What a file says of a column or a variable. All but the name may be empty.
 *
 * @param unit one that stands apart from the name
 * @param standardName as the CF conventions have it
 */
public record Heading(String name, String unit, String standardName) {
  /** Its name up to any brackets, in lower-case letters and digits. */
  public String plain() {
    return Quantity.plain(name.split("[(\\[]", 2)[0]);
  }
}
