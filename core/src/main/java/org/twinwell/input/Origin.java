package org.twinwell.input;

import org.twinwell.model.BadInputException;

/** A user's file, or a line of one, which a refusal names before its message. */
public interface Origin {
  BadInputException refusal(String message, Object... values);
}
