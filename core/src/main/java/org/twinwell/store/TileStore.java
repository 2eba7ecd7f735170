package org.twinwell.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Where finished tiles wait until a study assembles them. It is safe to share between threads. */
public interface TileStore {
  /** A tile, unless it is missing or damaged. */
  Optional<byte[]> find(int index);

  void put(int index, byte[] tile);

  /** A tile that must be there. */
  default byte[] get(int index) {
    return find(index)
        .orElseThrow(
            () ->
                new UncheckedIOException(
                    new IOException("tile " + index + " was lost or damaged during the run")));
  }

  static TileStore inMemory() {
    Map<Integer, byte[]> tiles = new ConcurrentHashMap<>();
    return new TileStore() {
      @Override
      public Optional<byte[]> find(int index) {
        return Optional.ofNullable(tiles.get(index));
      }

      @Override
      public void put(int index, byte[] tile) {
        tiles.put(index, tile);
      }
    };
  }
}
