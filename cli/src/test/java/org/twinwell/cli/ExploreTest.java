package org.twinwell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.twinwell.store.Npy;

@Timeout(120)
class ExploreTest {
  /** Waves so slow that their basins take minutes. */
  private static final String ENDLESS = "/api/basins?level=0.04&omega=0.003";

  private static Explorer explorer;
  private static String host;

  @BeforeAll
  static void start() throws Exception {
    explorer = new Explorer();
    host = "Host: " + explorer.address.getAuthority();
  }

  @AfterAll
  static void stop() {
    explorer.close();
  }

  private static int status(String firstLine, String... headers) throws IOException {
    try (Socket socket = explorer.send(firstLine, headers)) {
      return Explorer.status(socket);
    }
  }

  @Test
  void everyRequestNeedsTheToken() throws IOException {
    String wrong = explorer.target("/").replaceFirst(".$", "x");
    for (String target :
        List.of("/", "/main.js", "/d3.js", "/api/setup", "/api/status", "/?token=", wrong)) {
      assertThat(status("GET " + target, host)).as(target).isEqualTo(403);
    }
    assertThat(status("GET " + explorer.target("/"), host)).isEqualTo(200);
  }

  @Test
  void aForeignHostOrOriginIsRefused() throws IOException {
    String get = "GET " + explorer.target("/api/setup");
    assertThat(status(get)).isEqualTo(403);
    assertThat(status(get, "Host: elsewhere.invalid:" + explorer.address.getPort())).isEqualTo(403);
    assertThat(status(get, host, "Host: elsewhere.invalid")).isEqualTo(403);
    assertThat(status(get, host, "Origin: http://elsewhere.invalid")).isEqualTo(403);
    assertThat(status(get, host, "Origin: null")).isEqualTo(403);
    assertThat(status(get, host, "Origin: http://" + explorer.address.getAuthority()))
        .isEqualTo(200);
  }

  @Test
  void itListensOnLoopbackAlone() throws IOException {
    Path sockets = Path.of("/proc/net/tcp");
    assumeTrue(Files.exists(sockets), "needs Linux's list of sockets");
    Path more = sockets.resolveSibling("tcp6");
    String port = String.format(":%04X", explorer.address.getPort());
    assertThat(
            (Files.readString(sockets) + (Files.exists(more) ? Files.readString(more) : ""))
                .lines()
                .map(line -> line.strip().split(" +"))
                .filter(cells -> cells[1].endsWith(port) && cells[3].equals("0A"))
                .map(cells -> cells[1]))
        .singleElement()
        .asString()
        .endsWith("0100007F" + port);
  }

  @Test
  void noRequestNamesAFile() throws Exception {
    for (String path :
        List.of(
            "/../pom.xml",
            "/Server.class",
            "/%2e%2e/view/paper.html",
            "/index.html",
            "/nothing.js")) {
      assertThat(status("GET " + explorer.target(path), host)).as(path).isEqualTo(404);
    }
    assertThat(explorer.ask("/api/model?m.buoy=pom.xml").get("error").asText())
        .contains("no 'buoy'");
    assertThat(explorer.ask("/api/basins?level=0.04&omega=0.5%20--out%3Dx").get("error").asText())
        .contains("give a number");
  }

  @Test
  void sizesAreBounded() throws Exception {
    assertThat(status("GET " + explorer.target("/api/model?x=" + "1".repeat(5000)), host))
        .isEqualTo(414);
    assertThat(status("GET " + explorer.target("/api/model"), host, "Content-Length: 1000000000"))
        .isEqualTo(413);
    assertThat(status("DELETE " + explorer.target("/api/model"), host)).isEqualTo(405);
    assertThat(explorer.ask("/api/map?level=0:0.1:99999&omega=0.5:1").get("error").asText())
        .contains("lo:hi");
    assertThat(
            explorer.ask("/api/motion?level=0.1&omega=1&y=0&v=0&steps=1e9").get("error").asText())
        .contains("65536");
    assertThat(explorer.get("/").headers().firstValue("Content-Security-Policy").orElseThrow())
        .startsWith("default-src 'none'")
        .doesNotContain("unsafe");
  }

  @Test
  void theQueueIsBoundedAndClientsThatLeaveCancelTheirWork() throws Exception {
    Explorer.await(() -> explorer.busy() == 0);
    List<Socket> pages = new ArrayList<>();
    List<Integer> statuses = new ArrayList<>();
    for (int page = 0; page < 20; page++) {
      pages.add(explorer.send("GET " + explorer.target(ENDLESS + "&page=" + page), host));
      statuses.add(Explorer.status(pages.get(page)));
    }
    assertThat(statuses).startsWith(200).endsWith(503);
    for (Socket page : pages) {
      page.close();
    }
    Explorer.await(() -> explorer.busy() == 0);
  }

  @Test
  void aNewerRequestCancelsThePagesOlderOne() throws Exception {
    try (Socket older =
        explorer.send("GET " + explorer.target(ENDLESS + "&page=one&turn=1"), host)) {
      assertThat(Explorer.status(older)).isEqualTo(200);
      assertThat(explorer.ask("/api/basins?level=0.01&omega=1.5&page=one&turn=2").get("attractors"))
          .hasSize(2);
      Explorer.await(() -> explorer.busy() == 0);
    }
  }

  @Test
  void theCacheIsBounded() throws Exception {
    for (int i = 0; i < 60; i++) {
      assertThat(
              explorer.ask("/api/motion?level=0.01&omega=1.5&v=0&steps=16&y=" + i / 1e3).has("t"))
          .isTrue();
    }
    try (Stream<Path> folders = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
      Path newest =
          folders
              .filter(each -> each.getFileName().toString().startsWith("twinwell-explore"))
              .max(Comparator.comparingLong(each -> each.toFile().lastModified()))
              .orElseThrow();
      assertThat(newest.toFile().list()).hasSizeBetween(40, 49);
    }
  }

  @Test
  void itsCommandGivesTheSameLabelsForAChangedBuoy(@TempDir Path folder) throws Exception {
    try (Explorer buoy = new Explorer("--buoy", "../examples/oblique.toml")) {
      JsonNode answer =
          buoy.ask("/api/basins?m.springs.span=0.9&level=0.05&omega=2.5&y=-0.7:0.7&v=-0.1:0.1");
      Outcome command =
          Outcome.of(
              folder, answer.get("command").asText().replace("twinwell ", "") + " --no-plot");
      assertThat(command.summary().at("/parameters/forces/0/span").doubleValue()).isEqualTo(0.9);
      byte[] codes = answer.get("labels").binaryValue();
      try (Npy labels = Npy.open(folder.resolve("labels.npy"))) {
        for (int row = 0; row < 512; row++) {
          int first = 512 * row;
          assertThat(labels.row(row))
              .isEqualTo(IntStream.range(0, 512).mapToDouble(i -> codes[first + i] - 2).toArray());
        }
      }
    }
  }
}
