package org.twinwell.store;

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
 */
public record RunIdentity(
    Map<String, Object> run, List<String> files, int tileFormat, String inputs) {
  /** A digest of the run. */
  public long key() {
    return UUID.nameUUIDFromBytes(Json.bytes(run)).getMostSignificantBits();
  }
}
