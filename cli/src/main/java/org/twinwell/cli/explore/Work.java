package org.twinwell.cli.explore;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.ProgressListener;
import org.twinwell.cli.option.OptionNames;
import org.twinwell.input.Spelling;
import org.twinwell.model.BadInputException;
import org.twinwell.result.summary.Parameters;
import org.twinwell.store.Json;
import org.twinwell.study.TileContext;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * Answers a request as lines of JSON: each result as it comes, from coarse to fine, and progress
 * between them. A line that cannot be written shows that the page has left, which cancels its work.
 */
final class Work implements AutoCloseable {
  private static final int HEARTBEAT_MILLIS = 150;

  /** Kinds of work are told apart by so much of the name that a page gives itself. */
  private static final int PAGE_NAME = 40;

  /** Coarse runs that bring the code to full speed before the first click. */
  private static final int WARM_UP_RUNS = 6;

  private final Studies studies;
  private final Backend backend;
  private final ResultCache results;
  private final OptionNames names;
  private final Tasks tasks = new Tasks();
  private final Future<?> warming;

  Work(Studies studies, Backend backend) throws IOException {
    this.studies = studies;
    this.backend = backend;
    results = new ResultCache();
    names = new OptionNames(option -> option.equals("--buoy") && studies.base.isBuoy());
    warming = tasks.start("", 0, false, this::warmUp);
  }

  private boolean warmUp() throws IOException {
    Parameters usual = studies.usualBasins();
    for (int run = 1; run <= WARM_UP_RUNS; run++) {
      double level = usual.levels().lo() * (1 + 1e-4 * run);
      Query query = Query.of("level=" + level + "&omega=" + usual.omegas().lo());
      Studies.Call call = studies.basins(query).get(0);
      Json.line(
          Answers.result(
              "", call, results.get(call, watched(new AtomicReference<>(), true)), names));
    }
    return true;
  }

  Map<String, Object> status() {
    return Json.object("busy", tasks.busy()).and("warm", warming.isDone());
  }

  void answer(String kind, Query query, HttpExchange exchange) throws IOException {
    BlockingQueue<Map<String, Object>> lines = new LinkedBlockingQueue<>();
    AtomicReference<Map<String, Object>> progress = new AtomicReference<>(Map.of("progress", 0));
    String page = query.text("page");
    boolean patient = kind.equals("map") || kind.equals("picture");
    Future<?> task =
        tasks.start(
            kind + " " + page.substring(0, Math.min(PAGE_NAME, page.length())),
            Spelling.number(query.text("turn")),
            !patient,
            () -> {
              try {
                compute(kind, query, watched(progress, patient), lines::add);
              } catch (BadInputException | BackendException e) {
                lines.add(Json.object("error", names.spell(String.valueOf(e.getMessage()))));
              } catch (IOException | RuntimeException | OutOfMemoryError e) {
                lines.add(Json.object("error", "The study failed: " + e));
              }
              return lines.add(Map.of());
            });
    try (OutputStream out = begin(exchange)) {
      while (!task.isDone() || !lines.isEmpty()) {

        Map<String, Object> line = lines.poll(HEARTBEAT_MILLIS, TimeUnit.MILLISECONDS);

        if (task.isCancelled() || (line != null && line.isEmpty())) {
          break;
        }
        String json = Json.line(line != null ? line : Objects.requireNonNull(progress.get()));
        out.write(json.getBytes(StandardCharsets.UTF_8));
        out.flush();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      task.cancel(true);
    }
  }

  private static OutputStream begin(HttpExchange exchange) throws IOException {
    exchange.getResponseHeaders().set("Content-Type", "application/x-ndjson");
    exchange.sendResponseHeaders(200, 0);
    return exchange.getResponseBody();
  }

  /** A device merges the batches of all its feeders, so none of those may be held back. */
  private Backend watched(AtomicReference<Map<String, Object>> progress, boolean patient) {
    boolean waits = patient && !backend.info().name().equals("opencl");
    return backend.watchedBy(
        new ProgressListener() {
          @Override
          public void reached(String phase, int done, int total) {
            if (phase.equals(TileContext.TILES)) {
              progress.set(Json.object("progress", (double) done / total));
            }
          }

          @Override
          public boolean isCancelled() {
            if (waits) {
              tasks.makeWay();
            }
            return Thread.currentThread().isInterrupted();
          }
        });
  }

  private void compute(
      String kind, Query query, Backend watched, Consumer<Map<String, Object>> send)
      throws IOException {
    if (kind.equals("model")) {
      send.accept(Answers.shape(studies.model(query)));
      return;
    }
    String of = kind.equals("picture") ? query.text("of") : kind;
    List<Studies.Call> calls =
        switch (of) {
          case "map", "power" -> studies.maps(query);
          case "basins" -> studies.basins(query);
          case "motion" -> studies.motion(query);
          default -> throw Require.refusal("the page has no panel %s", Text.quote(of));
        };
    Studies.Call last = calls.get(calls.size() - 1);
    if (kind.equals("picture")) {
      int index = of.equals("power") ? 1 : 0;
      send.accept(Json.object("png", results.picture(results.get(last, watched), index)));
      return;
    }
    for (Studies.Call call : results.find(last).isPresent() ? List.of(last) : calls) {
      send.accept(Answers.result(last.line(), call, results.get(call, watched), names));
    }
  }

  @Override
  public void close() {
    tasks.close();
    try {
      results.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
