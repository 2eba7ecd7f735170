package org.twinwell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The command {@code explore}, running in this JVM. */
final class Explorer implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  final URI address;
  private final Thread thread;
  private final HttpClient client =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();

  Explorer(String... options) throws Exception {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    thread =
        new Thread(
            () ->
                Twinwell.run(
                    new PrintWriter(out),
                    new PrintWriter(err),
                    Stream.concat(Stream.of("explore", "--no-browser"), Stream.of(options))
                        .toArray(String[]::new)));
    thread.start();
    await(() -> out.toString().contains("\n") || !thread.isAlive());
    assertThat(out.toString())
        .as(err.toString())
        .matches("http://127\\.0\\.0\\.1:\\d+/\\?token=[0-9a-f]{48}\\R");
    address = URI.create(out.toString().strip());
  }

  /** Waits for something that must come; the test's own timeout ends a wait in vain. */
  static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(10);
    }
  }

  /** A path and its query, with the token. */
  String target(String request) {
    return request + (request.contains("?") ? "&" : "?") + address.getQuery();
  }

  HttpResponse<String> get(String request) throws Exception {
    return client.send(
        HttpRequest.newBuilder(address.resolve(target(request))).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  /** The last line of an answer. */
  JsonNode ask(String request) throws Exception {
    return JSON.readTree(get(request).body().lines().reduce("", (earlier, later) -> later));
  }

  int busy() throws Exception {
    return ask("/api/status").get("busy").intValue();
  }

  /** Sends a request word for word, and leaves its connection open. */
  Socket send(String firstLine, String... headers) throws IOException {
    Socket socket = new Socket(address.getHost(), address.getPort());
    socket
        .getOutputStream()
        .write(
            (firstLine
                    + " HTTP/1.1\r\n"
                    + Stream.of(headers)
                        .map(header -> header + "\r\n")
                        .collect(Collectors.joining())
                    + "\r\n")
                .getBytes(StandardCharsets.UTF_8));
    return socket;
  }

  static int status(Socket socket) throws IOException {
    return Integer.parseInt(
        new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8).substring(9));
  }

  void stop() {
    thread.interrupt();
    try {
      thread.join();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public void close() {
    stop();
  }
}
