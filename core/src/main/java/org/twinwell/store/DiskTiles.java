package org.twinwell.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * One file for each tile: the format version, the run's key, the index, a CRC-32 of the rest, and
 * the rest.
 *
 * @param key tells this run's tiles from another's
 */
record DiskTiles(Path folder, long key, int format) implements TileStore {

  private static final int HEAD = 20;

  @Override
  public Optional<byte[]> find(int index) {
    try {
      byte[] stored = Files.exists(file(index)) ? Files.readAllBytes(file(index)) : new byte[0];
      if (stored.length < HEAD) {
        return Optional.empty();
      }
      byte[] tile = Arrays.copyOfRange(stored, HEAD, stored.length);
      return Arrays.equals(head(index, tile), Arrays.copyOf(stored, HEAD))
          ? Optional.of(tile)
          : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void put(int index, byte[] tile) {
    try {

      AtomicFile.write(
          file(index),
          false,
          out -> {
            out.write(head(index, tile));
            out.write(tile);
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** How many tiles an older engine left. They are never used. */
  int outdated() throws IOException {
    int count = 0;
    for (Path file : Folders.list(folder)) {
      if (String.valueOf(file.getFileName()).matches("\\d+\\.tile")) {
        try (InputStream in = Files.newInputStream(file)) {
          byte[] head = in.readNBytes(Integer.BYTES);
          int stored = head.length == Integer.BYTES ? ByteBuffer.wrap(head).getInt() : 0;
          count += stored > 0 && stored < format ? 1 : 0;
        }
      }
    }
    return count;
  }

  /** Deletes the tiles, and their folder unless it holds something else. */
  static void clear(Path folder) throws IOException {
    for (Path file : Folders.list(folder)) {
      if (String.valueOf(file.getFileName()).matches("\\.?\\d+\\.tile(\\.part)?")) {
        Files.delete(file);
      }
    }
    if (Files.isDirectory(folder) && Folders.list(folder).isEmpty()) {
      Files.delete(folder);
    }
  }

  private byte[] head(int index, byte[] tile) {
    CRC32 checksum = new CRC32();
    checksum.update(tile);
    return ByteBuffer.allocate(HEAD)
        .putInt(format)
        .putLong(key)
        .putInt(index)
        .putInt((int) checksum.getValue())
        .array();
  }

  private Path file(int index) {
    return folder.resolve(index + ".tile");
  }
}
