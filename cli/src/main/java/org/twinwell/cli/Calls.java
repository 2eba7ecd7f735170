package org.twinwell.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.twinwell.store.Json;

/**
 * Runs one command after another for a program, so that all share a warm Java. Each line of
 * standard input is a command's words as a JSON array, or {@code null} to cancel the one that runs.
 * Each line of standard output is an object with one key: {@code began}, then {@code out} or {@code
 * err} for each line that the command prints, and last its exit {@code code}. The process ends with
 * its input.
 */
final class Calls {
  /**
   * The old generation would otherwise grow for thousands of calls before it is first collected.
   */
  private static final int CALLS_PER_COLLECTION = 25;

  private final PrintWriter replies = new PrintWriter(System.out, false, StandardCharsets.UTF_8);

  private Calls() {}

  @SuppressWarnings("FutureReturnValueIgnored") // Exiting cannot fail.
  static void serve() {
    Calls calls = new Calls();
    System.setOut(System.err);
    // A child that the caller forked may hold its end of the input open.
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenRun(() -> System.exit(0)));
    BufferedReader requests =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    ObjectMapper json = new ObjectMapper();
    Thread running = new Thread();
    int count = 0;
    try {
      for (String line = requests.readLine(); line != null; line = requests.readLine()) {
        String[] words = json.readValue(line, String[].class);
        if (words == null) {
          running.interrupt();
        } else {
          boolean collects = ++count % CALLS_PER_COLLECTION == 0;
          running = new Thread(() -> calls.run(words, collects), "twinwell-call");
          running.start();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void run(String[] words, boolean collects) {
    reply("began", true);
    int code = 1;
    PrintWriter err = lines("err");
    try (PrintWriter out = lines("out")) {
      code = Twinwell.run(out, err, words);
    } catch (RuntimeException | Error e) {
      e.printStackTrace(err);
    } finally {
      reply("code", code);
    }
    if (collects) {
      System.gc();
    }
  }

  private synchronized void reply(String key, Object value) {
    replies.append(Json.line(Json.object(key, value))).flush();
  }

  private PrintWriter lines(String stream) {
    return new PrintWriter(
        new Writer() {
          private final StringBuilder line = new StringBuilder();

          @Override
          public void write(char[] letters, int from, int count) {
            for (int i = from; i < from + count; i++) {
              line.append(letters[i]);
              if (letters[i] == '\n') {
                close();
              }
            }
          }

          @Override
          public void flush() {}

          @Override
          public void close() {
            if (!line.isEmpty()) {
              reply(stream, line.toString());
              line.setLength(0);
            }
          }
        });
  }
}
