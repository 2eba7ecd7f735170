package org.twinwell.model;

/** Marks, among warnings, what is worth knowing but needs no action. */
@Internal
public final class Note {
  private static final String MARK = "Note: ";

  private Note() {}

  public static String of(String text) {
    return MARK + text;
  }

  /** A note, or a warning if it matters. */
  public static String unless(boolean matters, String text) {
    return matters ? text : of(text);
  }

  public static boolean is(String message) {
    return message.startsWith(MARK);
  }

  /** A message without its mark. */
  public static String text(String message) {
    return is(message) ? message.substring(MARK.length()) : message;
  }
}
