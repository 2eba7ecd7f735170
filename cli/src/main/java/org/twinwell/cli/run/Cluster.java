package org.twinwell.cli.run;

import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.study.TileRunner;

/**
 * A way to compute tiles on other machines, found through {@link java.util.ServiceLoader}. Only the
 * Spark jar has one.
 */
public interface Cluster {
  /**
   * A runner that connects when it is first used. It reports to the driver's own back end's meter.
   *
   * @param master where to run; empty for where the job was submitted
   */
  TileRunner open(String master, BackendChoice choice, Backend driver);
}
