package org.twinwell.backend;

import org.jspecify.annotations.Nullable;

/** A back end that cannot be had, or that failed while it worked. */
public final class BackendException extends RuntimeException {
  private final boolean unavailable;

  private BackendException(String message, boolean unavailable, @Nullable Throwable cause) {
    super(message, cause);
    this.unavailable = unavailable;
  }

  public static BackendException unavailable(String message) {
    return new BackendException(message, true, null);
  }

  public static BackendException failed(String message, @Nullable Throwable cause) {
    return new BackendException(message, false, cause);
  }

  /** Whether the back end could not be opened at all. */
  public boolean isUnavailable() {
    return unavailable;
  }
}
