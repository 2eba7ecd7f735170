package org.twinwell.store;

import java.nio.file.Path;
import org.twinwell.model.BadInputException;
import org.twinwell.util.Require;

/** The one message for a stored result that cannot be read. */
public final class Damage {
  private Damage() {}

  /** {@code where} may be empty. */
  public static BadInputException in(Path file, String where) {
    return Require.refusal(
        "%s is damaged%s; run its command again with `overwrite`",
        file, where.isEmpty() ? "" : " at " + where);
  }
}
