package org.twinwell.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import org.twinwell.store.Json;

/** Tells a program that runs Twinwell of progress and of the result, a line of JSON each. */
final class Events {
  private static final long QUIET_NANOS = 100_000_000;

  private final PrintWriter err;
  private String current = "";
  private long last;

  Events(PrintWriter err) {
    this.err = err;
  }

  synchronized void reached(String phase, int done, int total) {
    if (!phase.equals(current) || done == total || System.nanoTime() - last > QUIET_NANOS) {
      current = phase;
      last = System.nanoTime();
      send(Json.object("phase", phase).and("done", done).and("total", total));
    }
  }

  void finished(Path folder) {
    send(Json.object("folder", folder.toString()));
  }

  private void send(Map<String, Object> event) {
    err.append("event: " + Json.line(event)).flush();
  }
}
