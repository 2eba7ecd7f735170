package org.twinwell.model;

/** Input that cannot be used. The message names the option or file and says how to mend it. */
public final class BadInputException extends IllegalArgumentException {
  public BadInputException(String message) {
    super(message);
  }
}
