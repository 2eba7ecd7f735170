package org.twinwell.cli.command;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar for each phase, with the share done and the time left where the phase knows its size. */
final class TerminalProgress implements AutoCloseable {
  private static final int WIDTH = 78;

  private final PrintWriter err;
  private final boolean shown;
  private String current = "";
  private @Nullable ProgressBar bar;

  TerminalProgress(PrintWriter err, boolean shown) {

    this.err = err;
    this.shown = shown;
  }

  synchronized void reached(String phase, int done, int total) {
    if (!shown) {
      return;
    }
    if (!phase.equals(current)) {
      close();
      current = phase;
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(phase)
              .setInitialMax(total == 0 ? -1 : total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(250)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
              .build();
    }
    bar.stepTo(Math.max(done, bar.getCurrent()));
  }

  private void show(String line) {
    err.append('\r').append(line).flush();
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      show(" ".repeat(WIDTH) + "\r");
    }
  }

  @SuppressWarnings(
      "SystemConsoleNull") // Only JDK 22 to 24 differ, and Console.isTerminal is not in 17.
  static boolean isOnTerminal() {
    return System.console() != null;
  }
}
