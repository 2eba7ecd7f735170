package org.twinwell.model;

/**
 * Input that cannot be used. The message names the quantity, in back quotes, or the file, and says
 * how to mend it.
 */
public final class BadInputException extends IllegalArgumentException {
  public BadInputException(String message) {
    super(message);
  }
}
