package org.twinwell.cli.run;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar with the time left. It appears with the first tile. */
final class TerminalProgress implements AutoCloseable {
  private static final int WIDTH = 78;
  private final String task;
  private final PrintWriter err;
  private final boolean shown;
  private @Nullable ProgressBar bar;

  TerminalProgress(String task, PrintWriter err, boolean shown) {
    this.task = task;
    this.err = err;
    this.shown = shown;
  }

  synchronized void reached(int done, int total) {
    if (!shown) {
      return;
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(250)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
              .build();
    }
    bar.stepTo(Math.max(done, bar.getCurrent()));
    if (done == total) {
      close();
    }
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
