package org.twinwell.store;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.twinwell.model.Internal;

/**
 * What a folder is taken for.
 *
 * @param run all that the results depend on, besides the engine
 * @param files the names that the run will write
 * @param tileFormat the engine revision that last changed what its tiles hold
 */
@Internal
public record RunIdentity(Map<String, Object> run, List<String> files, int tileFormat) {
  /** A digest of the run. */
  public long key() {
    return UUID.nameUUIDFromBytes(Json.bytes(run)).getMostSignificantBits();
  }
}
