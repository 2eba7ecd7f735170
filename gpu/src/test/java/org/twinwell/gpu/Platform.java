package org.twinwell.gpu;

import org.twinwell.backend.BackendException;

/** Decides what a missing OpenCL platform means: a skip, or under CI a failure. */
final class Platform {
  private Platform() {}

  static Device device() {
    try {
      return Device.all().get(0);
    } catch (BackendException e) {
      throw missing(e.getMessage());
    }
  }

  static RuntimeException missing(String why) {
    if ("true".equals(System.getenv("CI"))) {
      return new IllegalStateException("CI must run the OpenCL tests. " + why);
    }
    return new org.opentest4j.TestAbortedException(why);
  }

  /** Names each skipped test, which Maven only counts. */
  static final class SkipReport implements org.junit.jupiter.api.extension.TestWatcher {
    @Override
    public void testAborted(
        org.junit.jupiter.api.extension.ExtensionContext test, Throwable cause) {
      System.err.println(
          "Skipped "
              + test.getRequiredTestClass().getSimpleName()
              + "."
              + test.getRequiredTestMethod().getName()
              + " "
              + test.getDisplayName()
              + ": "
              + cause.getMessage());
    }
  }
}
