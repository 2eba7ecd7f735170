package org.twinwell.cli.explore;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twinwell.backend.Backend;
import org.twinwell.store.Json;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** Serves the explorer's page and its answers, to this machine alone. */
public final class Server implements Closeable {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:;"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";
  private static final Pattern ASSET = Pattern.compile("/([a-z]+\\.(js|css))");

  /** Each open request holds one, and a browser opens six. */
  private static final int HANDLERS = 32;

  private final Studies studies;
  private final HttpServer http;
  private final Guard guard;
  private final Work work;
  private final ThreadPoolExecutor handlers =
      new ThreadPoolExecutor(
          HANDLERS, HANDLERS, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(4 * HANDLERS));
  private final Thread cleaner = new Thread(this::stop);

  /** Starts it on a port, or on any free one if that is 0. */
  public Server(Studies studies, Backend backend, int port) throws IOException {
    // Small packets go at once, and a request that stalls gives up its thread.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    System.setProperty("sun.net.httpserver.maxReqTime", "10");
    this.studies = studies;
    try {
      http =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    } catch (BindException e) {
      throw Require.refusal(
          "--port %d is taken or not allowed; choose another, or leave it out", port);
    }
    guard = Guard.at(http.getAddress().getPort());
    work = new Work(studies, backend);
    http.setExecutor(handlers);
    http.createContext("/", this::handle);
    http.start();
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  public String address() {
    return "http://" + guard.host() + "/?token=" + guard.token();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Map.ofEntries(
              Map.entry("Content-Security-Policy", POLICY),
              Map.entry("X-Content-Type-Options", "nosniff"),
              Map.entry("Referrer-Policy", "no-referrer"),
              Map.entry("Cache-Control", "no-store"),
              Map.entry("Cross-Origin-Resource-Policy", "same-origin"))
          .forEach(exchange.getResponseHeaders()::set);
      OptionalInt refusal = guard.refusal(exchange);
      if (refusal.isPresent()) {
        exchange.getResponseHeaders().set("Connection", "close");
        send(
            exchange,
            refusal.getAsInt(),
            "text/plain",
            "Refused. Open the whole address that twinwell explore printed.\n");
        return;
      }
      try {
        String path = exchange.getRequestURI().getRawPath();
        route(
            exchange,
            path.startsWith(guard.prefix()) ? path.substring(guard.prefix().length()) : path,
            Query.of(exchange.getRequestURI().getRawQuery()));
      } catch (RejectedExecutionException e) {
        send(
            exchange,
            503,
            "text/plain",
            "Too much is under way. Close another window of the explorer, and try again.\n");
      }
    }
  }

  private void route(HttpExchange exchange, String path, Query query) throws IOException {
    Matcher asset = ASSET.matcher(path);
    switch (path) {
      case "/" ->
          send(
              exchange,
              200,
              "text/html",
              Text.resource(Server.class, "index.html").replace("${prefix}", guard.prefix()));
      case "/d3.js" -> send(exchange, 200, "text/javascript", Text.resource(Server.class, D3));
      case "/api/status" -> send(exchange, work.status());
      case "/api/setup" -> send(exchange, Answers.setup(studies));
      case "/api/model", "/api/map", "/api/basins", "/api/motion", "/api/picture" ->
          work.answer(path.substring("/api/".length()), query, exchange);
      default -> {
        if (asset.matches() && Server.class.getResource(asset.group(1)) != null) {
          send(
              exchange,
              200,
              asset.group(2).equals("js") ? "text/javascript" : "text/css",
              Text.resource(Server.class, asset.group(1)));
        } else {
          send(exchange, 404, "text/plain", "There is no such page.\n");
        }
      }
    }
  }

  private static void send(HttpExchange exchange, Map<String, Object> json) throws IOException {
    send(exchange, 200, "application/json", Json.line(json));
  }

  private static void send(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    byte[] body = text.getBytes(StandardCharsets.UTF_8);
    boolean bare = exchange.getRequestMethod().equals("HEAD");
    exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
    exchange.sendResponseHeaders(status, bare ? -1 : body.length);
    if (!bare) {
      exchange.getResponseBody().write(body);
    }
  }

  private void stop() {
    http.stop(0);
    handlers.shutdownNow();
    work.close();
  }

  @Override
  public void close() {
    Runtime.getRuntime().removeShutdownHook(cleaner);
    stop();
  }
}
