package org.twinwell.sweep;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.twinwell.attractor.CensusWarnings;
import org.twinwell.attractor.Share;
import org.twinwell.model.Internal;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Indices;

/** Counts the starts and waves of a sweep that were left in doubt. */
@Internal
public final class SweepTally {
  private final SweepGrid grid;
  private long waves;
  private long undecidedWaves;
  private long unconfirmedWaves;
  private double undecided;
  private double diverged;
  // For each study, the least and the greatest displacement on an attractor.
  private final double[][] reached;
  private int doubtful;

  public SweepTally(SweepGrid grid) {
    this.grid = grid;
    reached = new double[grid.studies().size()][2];
  }

  /** Takes the rows in their order. */
  public void add(List<Cell> row) {
    for (Cell cell : row) {
      int owner = grid.owner(grid.place((int) waves++));
      doubtful = cell.survey().undecided() + cell.survey().diverged() > 0 ? owner : doubtful;
      undecidedWaves += cell.survey().undecided() > 0 ? 1 : 0;
      unconfirmedWaves += cell.confirmed() ? 0 : 1;
      undecided += cell.survey().undecided();
      diverged += cell.survey().diverged();
      for (Share share : cell.survey().shares()) {
        reached[owner][0] = Math.min(reached[owner][0], share.attractor().yMin());
        reached[owner][1] = Math.max(reached[owner][1], share.attractor().yMax());
      }
    }
  }

  /** The fraction of all starts. */
  public double undecided() {
    return undecided / waves;
  }

  /** The fraction of all starts. */
  public double diverged() {
    return diverged / waves;
  }

  /** The fraction of the waves with any undecided start. */
  public double undecidedWaves() {
    return (double) undecidedWaves / waves;
  }

  /** The greatest displacement on any attractor of one study. */
  public double farthest(int study) {
    return Math.max(reached[study][1], -reached[study][0]);
  }

  public List<Warning> warnings() {
    Set<Warning> warnings = new LinkedHashSet<>();
    grid.steps(warnings::add);
    warnings.addAll(
        CensusWarnings.ofStarts(grid.studies().get(doubtful).absorber(), undecided(), diverged()));
    int widest = Indices.ofLargest(reached.length, this::farthest);
    warnings.addAll(
        grid.studies()
            .get(widest)
            .absorber()
            .spring()
            .warnings(reached[widest][0], reached[widest][1]));
    if (unconfirmedWaves > 0) {
      warnings.add(
          WarningCode.STEP_TOO_LONG.of(
              unconfirmedWaves > CensusWarnings.FEW * waves,
              CensusWarnings.ofStep("Under " + unconfirmedWaves + " of the " + waves + " waves")));
    }
    return List.copyOf(warnings);
  }
}
