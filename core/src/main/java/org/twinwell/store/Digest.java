package org.twinwell.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;

/** A SHA-256 of what was read from users' files, however it was spelt there. */
public final class Digest {
  private final MessageDigest sha;

  public Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  public Digest add(double... values) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Integer.BYTES + Double.BYTES * values.length).putInt(values.length);
    Arrays.stream(values).forEach(value -> bytes.putLong(Double.doubleToLongBits(value)));
    sha.update(bytes.array());
    return this;
  }

  public Digest add(String text) {
    add(text.length());
    sha.update(text.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  /** Ends it. */
  public String hex() {
    return HexFormat.of().formatHex(sha.digest());
  }
}
