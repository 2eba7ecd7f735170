package org.twinwell.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.twinwell.attractor.Regime;
import org.twinwell.backend.Backend;
import org.twinwell.model.Wave;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/**
 * Two neighbouring waves: B_L is the only attractor under one, and not under the other. They are
 * the same wave where the sweep ends first.
 */
record BandEdge(Cell inside, Cell outside) {
  /** Each refinement tries five waves between the two. */
  private static final int SUBDIVISIONS = 6;

  /** Whether B_L is the only attractor, and every start is accounted for. */
  static boolean isInBand(Cell cell) {
    return cell.survey().regimes() == Regime.LARGE_ORBIT.bit()
        && cell.survey().shares().size() == 1;
  }

  double omega() {
    return (inside.omega() + outside.omega()) / 2;
  }

  double gap() {
    return outside.omega() - inside.omega();
  }

  /**
   * Narrows an edge in a row of a grid to a relative tolerance. The waves between try the
   * attractors of both ends.
   */
  BandEdge refined(SweepGrid grid, int row, double tolerance, Backend backend) {
    double excess = Math.abs(gap()) / (tolerance * omega());
    if (excess <= 1) {
      return this;
    }
    SweepStudy study = grid.study(new SweepGrid.Place(row, 0));
    Wave wave = inside.survey().wave();
    int parts = (int) Math.min(SUBDIVISIONS, Math.ceil(excess));
    double[] omegas = Indices.map(parts - 1, i -> wave.omega() + gap() * (i + 1) / parts);
    Arrays.sort(omegas);
    SweepStudy between =
        new SweepStudy(
            study.absorber(),
            new WaveGrid(new double[] {wave.level()}, omegas, wave.isForce()),
            study.window(),
            study.starts(),
            study.settings());
    List<Cell> line = new ArrayList<>();
    new BlockCensus(SweepGrid.of(between).checked(grid.check()), grid.limits(), backend)
        .take(
            Indices.list(omegas.length, i -> new SweepGrid.Place(0, i)),
            Lists.concat(inside.states(), outside.states()))
        .forEach(findings -> line.add(Cell.of(findings, 1)));
    if (gap() < 0) {
      Collections.reverse(line);
    }
    line.add(0, inside);
    line.add(outside);
    int beyond = Indices.first(line.size(), i -> !isInBand(line.get(i)));
    return new BandEdge(line.get(beyond - 1), line.get(beyond))
        .refined(grid, row, tolerance, backend);
  }
}
