package org.twinwell.spark;

import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.cli.run.Cluster;
import org.twinwell.study.TileRunner;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** Offers Spark to the command line. */
public final class SparkCluster implements Cluster {
  @Override
  public TileRunner open(String master, BackendChoice choice, Backend driver) {
    Require.that(
        master.isEmpty()
            || master.matches("local(\\[(\\*|[1-9]\\d*)(,\\d+)?])?|yarn|(spark|k8s)://.+"),
        "--spark: %s is no master; give local[N], spark://HOST:PORT, yarn or k8s://URL",
        Text.quote(master));
    return new SparkRunner(master, choice, driver);
  }
}
