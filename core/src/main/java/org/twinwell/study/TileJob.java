package org.twinwell.study;

import java.io.Serializable;
import org.twinwell.backend.Backend;
import org.twinwell.model.Internal;

/**
 * Work in pieces. A tile is a pure function of the job and its index, which is all that threads,
 * resuming and clusters need.
 */
@Internal
public interface TileJob extends Serializable {
  int count();

  byte[] compute(int index, Backend backend);

  /** The starts in a tile: enough tiles to share out, each of at most a batch. */
  static int tileSize(int starts, int least, int batchSize) {
    int pieces = batchSize > Backend.Info.CPU_BATCH ? 4 : 64;
    return Math.max(least, Math.min(batchSize, starts / pieces / least * least));
  }
}
