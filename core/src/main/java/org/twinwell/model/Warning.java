package org.twinwell.model;

import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import org.twinwell.util.Lists;

/**
 * Something that a user should know about a result.
 *
 * @param code the kind of matter, such as {@code past-draft}; docs/results.md lists the codes
 * @param message a sentence for a person, whose wording may change
 */
public record Warning(String code, Severity severity, String message) {
  private static final String NOTE_MARK = "Note: ";

  /** How much it matters. */
  public enum Severity {
    /** It is worth knowing, but needs no action. */
    NOTE,
    /** The answer may be wrong, or not the one that was meant. */
    WARNING
  }

  /** The coded values behind the texts that a study's {@code warnings()} gives. */
  public static List<Warning> in(List<String> texts) {
    return texts instanceof Texts coded
        ? coded.warnings
        : Lists.map(
            texts,
            text ->
                WarningCode.UNCODED.of(
                    !text.startsWith(NOTE_MARK), text.replaceFirst("^" + NOTE_MARK, "")));
  }

  /** Some warnings as the released API has them: a list of texts. It keeps their codes. */
  @Internal
  public static List<String> texts(Collection<Warning> warnings) {
    return new Texts(List.copyOf(warnings));
  }

  @Override
  public String toString() {
    return severity == Severity.NOTE ? NOTE_MARK + message : message;
  }

  private static final class Texts extends AbstractList<String> {
    private final List<Warning> warnings;

    Texts(List<Warning> warnings) {
      this.warnings = warnings;
    }

    @Override
    public String get(int index) {
      return warnings.get(index).toString();
    }

    @Override
    public int size() {
      return warnings.size();
    }
  }
}
