package org.twinwell.cli.explore;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Lets in only the page that was given the token, under this server's own name. Another site in the
 * same browser can send requests here, and can point its own name at this machine.
 */
record Guard(String host, String token) {
  /** Enough for a model with dozens of numbers. */
  static final int LONGEST_TARGET = 4096;

  static Guard at(int port) {
    byte[] secret = new byte[24];
    new SecureRandom().nextBytes(secret);
    return new Guard("127.0.0.1:" + port, HexFormat.of().formatHex(secret));
  }

  /** The page's own files lie under this, so that their imports carry the token. */
  String prefix() {
    return "/" + token;
  }

  /** The status with which a request is refused, if it is. */
  OptionalInt refusal(HttpExchange request) {
    Headers headers = request.getRequestHeaders();
    URI target = request.getRequestURI();
    boolean own =
        List.of(host).equals(headers.get("Host"))
            && (target.getRawAuthority() == null || host.equals(target.getRawAuthority()))
            && headers.getOrDefault("Origin", List.of()).stream()
                .allMatch(("http://" + host)::equals);
    Stream<String> offered =
        Stream.concat(
            Stream.of(String.valueOf(target.getRawPath()).split("/", -1)).skip(1).limit(1),
            Stream.of(String.valueOf(target.getRawQuery()).split("&", -1))
                .filter(field -> field.startsWith("token="))
                .map(field -> field.substring("token=".length())));
    if (!own
        || offered.noneMatch(
            each ->
                MessageDigest.isEqual(
                    each.getBytes(StandardCharsets.UTF_8),
                    token.getBytes(StandardCharsets.UTF_8)))) {
      return OptionalInt.of(403);
    }
    if (target.toString().length() > LONGEST_TARGET) {
      return OptionalInt.of(414);
    }
    if (headers.containsKey("Transfer-Encoding")
        || !Objects.requireNonNullElse(headers.getFirst("Content-Length"), "0").equals("0")) {
      return OptionalInt.of(413);
    }
    return request.getRequestMethod().equals("GET") ? OptionalInt.empty() : OptionalInt.of(405);
  }
}
