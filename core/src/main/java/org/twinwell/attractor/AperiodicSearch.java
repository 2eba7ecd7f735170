package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.Arrays;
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

  /** What is known of one lasting motion. */
  private static final class Evidence {
    final Cell cell;
    final Walker probe;
    final double[][] points;
    final boolean repeats;

    double squares;
    double yMin = Double.POSITIVE_INFINITY;
    double yMax = Double.NEGATIVE_INFINITY;
    int periods;
    int stretched;
    int doublings;

    Evidence(Cell cell, Walker probe) {
      this.cell = cell;
      this.probe = probe;
      points = probe.strobe();
      // A motion that ends up repeating was a transient, however much it stretched on the way.
      repeats = Recurrence.period(probe, cell.yardstick, cell.yardstick.resolution() / 10) > 0;

      probe.tangent = new double[probe.state.length];
      probe.tangent[0] = 0.6 * cell.yardstick.y();
      probe.tangent[1] = 0.8 * cell.yardstick.v();
      addMotion();
    }

    void addMotion() {
      squares += probe.meanSquareVelocity * probe.periods;
      periods += probe.periods;
      yMin = Math.min(yMin, probe.yMin);
      yMax = Math.max(yMax, probe.yMax);
    }

    /** The e-folds by which the tangent has grown. */
    double growth() {
      return doublings * StrictMath.log(2) + StrictMath.log(cell.yardstick.size(probe.tangent));
    }
  }

  /** Runs one walker of each cell for the measuring time, and labels it if it lasts. */
  static void measure(List<Cell> cells, List<Walker> probes, Effort effort, Backend backend) {
    for (int i = 0; i < probes.size(); i++) {
      probes.get(i).load = cells.get(i).load();
      probes.get(i).periods = effort.measured();
    }
    backend.advance(new Batch(probes, Observers.MOTION, true));
    List<Evidence> lasting = new ArrayList<>();
    for (int i = 0; i < probes.size(); i++) {
      cells.get(i).book(probes.get(i));
      if (!probes.get(i).settled) {
        lasting.add(new Evidence(cells.get(i), probes.get(i)));
      }
      probes.get(i).forgetTrace();
    }
    stretch(new ArrayList<>(lasting), effort, backend);
    lasting.removeIf(evidence -> evidence.probe.settled);
    // Half a period on and negated, a state lies on the mirror image of its attractor.
    List<Run> halves =
        lasting.stream()
            .map(
                evidence ->
                    new Run(
                        evidence.cell.free(evidence.cell.clock.half()),
                        evidence.probe.state.clone(),
                        1))
            .toList();
    backend.advance(Batch.plain(halves));
    List<Run> mirrors = new ArrayList<>();
    for (int i = 0; i < lasting.size(); i++) {
      mirrors.add(
          new Run(
              lasting.get(i).cell.free(lasting.get(i).cell.clock.whole()),
              Matrices.scaled(halves.get(i).state, -1),
              MIRROR_SAMPLE));
    }
    backend.advance(new Batch(mirrors, Observers.NONE, true));
    for (int i = 0; i < lasting.size(); i++) {
      judge(lasting.get(i), mirrors.get(i).strobe());
    }
  }

  /** Follows tangents, for longer where the growth is not yet clear. */
  private static void stretch(List<Evidence> open, Effort effort, Backend backend) {
    for (int periods = effort.stretched(); !open.isEmpty(); periods *= 2) {
      for (Evidence evidence : open) {
        evidence.probe.periods = periods;
      }
      backend.advance(
          new Batch(
              open.stream().map(evidence -> evidence.probe).toList(), Observers.TANGENT, false));
      for (Evidence evidence : open) {
        evidence.cell.book(evidence.probe);
        evidence.addMotion();
        evidence.stretched += periods;
        evidence.doublings += evidence.probe.exponent;
      }
      open.removeIf(
          evidence ->
              evidence.probe.settled
                  || Math.abs(evidence.growth()) > CHAOTIC_GROWTH
                  || evidence.stretched > effort.horizon() / 4);
    }
  }

  private static void judge(Evidence evidence, double[][] mirrorImage) {
    Cell cell = evidence.cell;
    Walker probe = evidence.probe;
    double growth = evidence.growth();
    double[][] points = evidence.points;
    Cloud cloud = new Cloud(points);
    boolean chaotic = growth > CHAOTIC_GROWTH;
    if (evidence.repeats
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
              Attractor.Well.of(drive.absorber().spring(), evidence.yMin, evidence.yMax),
              cloud.holds(mirrorImage),
              drive.absorber().delta2() * evidence.squares / evidence.periods,
              growth / (evidence.stretched * drive.duration()),
              evidence.yMin,
              evidence.yMax,
              Arrays.copyOfRange(
                  points, Math.max(0, points.length - REPORTED_POINTS), points.length));
      cell.add(new Find(attractor, probe.state.clone(), null, cloud));
    }
    cell.settle(probe, label);
  }
}
