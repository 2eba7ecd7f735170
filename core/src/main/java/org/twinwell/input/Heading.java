package org.twinwell.input;

import java.util.List;
import java.util.regex.Pattern;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/**
 * What a file says of a column or a variable. All but the name may be empty.
 *
 * @param column its index among those of the file
 * @param unit one that stands apart from the name
 * @param standardName as the CF conventions have it
 * @param title what the file says above its table
 */
public record Heading(int column, String name, String unit, String standardName, String title) {
  /**
   * A remark within a name, as in "Dominant (peak) period (s)", or all from the next bracket on.
   */
  private static final Pattern BRACKETS =
      Pattern.compile("\\(\\p{L}{4,}\\)(?= \\p{L}.*[(\\[])|[(\\[].*");

  /** The same under another name. */
  public Heading named(String other) {
    return new Heading(column, other, unit, standardName, title);
  }

  /** Its name up to its unit's brackets, in lower-case letters and digits. */
  public String plain() {
    return Quantity.plain(BRACKETS.matcher(name).replaceAll(""));
  }

  /** Whether its {@link #plain} name matches a pattern. */
  public boolean matches(String pattern) {
    return plain().matches(pattern);
  }

  /** The first column whose plain name matches a pattern; −1 if none does. */
  public static int first(List<Heading> headings, String pattern) {
    return Indices.first(headings.size(), i -> headings.get(i).matches(pattern));
  }

  /** Their names, for a message. */
  public static String quoted(List<Heading> headings) {
    return Text.list(Lists.map(headings, each -> Text.quote(each.name)));
  }
}
