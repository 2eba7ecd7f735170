package org.twinwell.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * What a folder is taken for.
 *
 * @param run all that the results depend on, besides the engine
 * @param files the names that the run will write
 * @param tileFormat the engine revision that last changed what its tiles hold
 * @param inputs a {@link Digest} of the files that it read; empty if it read none
 * @param portable whether its tiles are cut alike on every back end
 */
public record RunIdentity(
    Map<String, Object> run, List<String> files, int tileFormat, String inputs, boolean portable) {
  /** The keys of a run that say what it ran on. */
  private static final List<String> HARDWARE = List.of("backend", "batch_size");

  /** This run as it would be on the back end that began another. */
  RunIdentity continuing(JsonNode earlier) {
    Map<String, Object> same = new LinkedHashMap<>(run);
    HARDWARE.stream()
        .filter(key -> portable && earlier.has(key))
        .forEach(key -> same.put(key, Json.mapper().convertValue(earlier.get(key), Object.class)));
    return new RunIdentity(same, files, tileFormat, inputs, portable);
  }

  /** A digest of the run. */
  public long key() {
    return UUID.nameUUIDFromBytes(Json.bytes(run)).getMostSignificantBits();
  }
}
