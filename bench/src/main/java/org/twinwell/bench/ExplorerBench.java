package org.twinwell.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Times clicks on the explorer's map, as the page sends them, while the map itself is being
 * computed.
 */
final class ExplorerBench {
  private static final int CLICKS = 7;
  private static final int QUICK_CLICKS = 50;
  private static final int QUICK_MILLIS = 60;

  /** A user looks at the page for so long before the first click. */
  private static final int FIRST_LOOK_MILLIS = 8000;

  private final HttpClient client =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();
  private final URI address;
  private int turn;

  private ExplorerBench(URI address) {
    this.address = address;
  }

  static void run(Page page) throws IOException, InterruptedException {
    Process server =
        new ProcessBuilder(Shell.twinwell("explore --no-browser"))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader out = server.inputReader(StandardCharsets.UTF_8)) {
      ExplorerBench bench = new ExplorerBench(URI.create(Objects.requireNonNull(out.readLine())));
      page.table(
          "Seconds from a click near the default wave, as the median of " + CLICKS,
          "|first basins|512 × 512|live heap after it (MB)");
      bench.map();
      Thread.sleep(FIRST_LOOK_MILLIS);
      for (int burst : List.of(0, QUICK_CLICKS)) {
        Samples samples = new Samples();
        for (int i = 0; i < CLICKS; i++) {
          bench.map();
          for (int quick = 0; quick < burst; quick++) {
            bench.begin(bench.click());
            Thread.sleep(QUICK_MILLIS);
          }
          bench.time(samples);
        }
        bench.begin("map?level=none");
        Thread.sleep(1000);
        page.row(
            burst == 0 ? "one click" : "the last of " + burst + " quick clicks",
            samples.median(true),
            samples.median(false),
            heap(server));
      }
    } finally {
      server.destroy();
    }
  }

  private HttpRequest request(String words) {
    return HttpRequest.newBuilder(
            address.resolve(
                "/api/" + words + "&page=bench&turn=" + ++turn + "&" + address.getQuery()))
        .build();
  }

  /** No two are the same, so no cache answers. */
  private String click() {
    return "basins?omega=0.55&level=" + (0.04 + 1e-8 * turn);
  }

  private void map() {
    begin("map?omega=0.2:1.6&level=0.005:" + (0.2 + 1e-8 * turn));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A page drops the answers that it has outdated.
  private void begin(String words) {
    client.sendAsync(request(words), HttpResponse.BodyHandlers.discarding());
  }

  private void time(Samples samples) throws IOException, InterruptedException {
    long start = System.nanoTime();
    try (Stream<String> lines =
        client.send(request(click()), HttpResponse.BodyHandlers.ofLines()).body()) {
      lines
          .filter(line -> line.contains("\"labels\""))
          .forEach(
              line ->
                  samples.add(
                      (System.nanoTime() - start) / 1e9, line.contains("\"preview\":true")));
    }
  }

  private static double heap(Process server) {
    String histogram =
        Shell.output(Shell.JDK.resolve("bin/jcmd"), server.pid(), "GC.class_histogram");
    return Double.parseDouble(histogram.strip().replaceFirst("(?s).*\\s", "")) / 1e6;
  }
}
