package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Batch;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Run;
import org.twinwell.model.Matrices;

/**
 * Measures motions that have outlived every transient, and names them chaotic or quasiperiodic
 * where the evidence allows.
 */
final class AperiodicSearch {
  private static final int MIRROR_SAMPLE = 32;
  private static final int REPORTED_POINTS = 4096;
  // On a torus a tangent grows at most in proportion to time; chaos must beat this many e-folds.
  private static final double CHAOTIC_GROWTH = 14;
  private static final double NEUTRAL_GROWTH = 6;

  private AperiodicSearch() {}

  /** Runs one walker of each cell for the measuring time, and labels it if it lasts. */
  static void measure(List<Cell> cells, List<Walker> probes, Effort effort, Backend backend) {
    for (int i = 0; i < probes.size(); i++) {
      Walker probe = probes.get(i);
      probe.load = cells.get(i).load();
      probe.periods = effort.measured();
      probe.tangent = new double[probe.state.length];
      probe.tangent[0] = 0.6 * cells.get(i).yardstick.y();
      probe.tangent[1] = 0.8 * cells.get(i).yardstick.v();
    }
    backend.advance(new Batch(probes, Observers.TANGENT, true));
    List<Run> mirrors = new ArrayList<>();
    for (int i = 0; i < probes.size(); i++) {
      Cell cell = cells.get(i);
      Walker probe = probes.get(i);
      cell.book(probe);
      for (int k = 0; k < MIRROR_SAMPLE && !probe.settled; k++) {
        mirrors.add(
            new Run(
                cell.free(cell.clock.half()),
                probe.traced(k * (probe.periods / MIRROR_SAMPLE - 1)),
                1));
      }
    }
    backend.advance(Batch.plain(mirrors));
    Iterator<Run> mirror = mirrors.iterator();
    for (int i = 0; i < probes.size(); i++) {
      Walker probe = probes.get(i);
      if (!probe.settled) {
        double[][] images = new double[MIRROR_SAMPLE][];
        Arrays.setAll(images, k -> Matrices.scaled(mirror.next().state, -1));
        judge(cells.get(i), probe, images);
      }
      probe.forgetTrace();
    }
  }

  private static void judge(Cell cell, Walker probe, double[][] mirrorImages) {
    double growth =
        probe.exponent * StrictMath.log(2) + StrictMath.log(cell.yardstick.size(probe.tangent));
    double[][] points = probe.strobe();
    Cloud cloud = new Cloud(points);
    // A motion that ends up repeating was a transient, however much it stretched on the way.
    boolean repeats =
        Recurrence.period(probe, cell.yardstick, cell.yardstick.resolution() / 10) > 0;
    boolean chaotic = growth > CHAOTIC_GROWTH;
    if (repeats
        || cell.isFull()
        || !(chaotic || (Math.abs(growth) < NEUTRAL_GROWTH && cloud.isCurve()))) {
      cell.puzzle();
      return;
    }
    int label = cell.cloudThat(cloud::overlaps);
    if (label == Cell.UNDECIDED) {
      label = cell.finds().size();
      Drive drive = cell.clock.whole();
      Attractor attractor =
          new Attractor(
              chaotic ? Attractor.Kind.CHAOTIC : Attractor.Kind.QUASIPERIODIC,
              0,
              Attractor.Well.of(drive.absorber().spring(), probe.yMin, probe.yMax),
              cloud.holds(mirrorImages),
              drive.absorber().delta2() * probe.meanSquareVelocity,
              growth / (probe.periods * drive.duration()),
              probe.yMin,
              probe.yMax,
              Arrays.copyOfRange(
                  points, Math.max(0, points.length - REPORTED_POINTS), points.length));
      cell.add(new Find(attractor, probe.state.clone(), null, cloud));
    }
    cell.settle(probe, label);
  }
}
