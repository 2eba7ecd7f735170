package org.twinwell.sweep;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.twinwell.attractor.CensusWarnings;
import org.twinwell.attractor.Share;
import org.twinwell.model.Internal;
import org.twinwell.model.Note;

/** Counts the starts and waves of a sweep that were left in doubt. */
@Internal
public final class SweepTally {
  private final SweepStudy study;
  private long waves;
  private long undecidedWaves;
  private long unconfirmedWaves;
  private double undecided;
  private double diverged;
  private final DoubleSummaryStatistics reached = new DoubleSummaryStatistics();

  public SweepTally(SweepStudy study) {
    this.study = study;
  }

  public void add(List<Cell> row) {
    for (Cell cell : row) {
      waves++;
      undecidedWaves += cell.survey().undecided() > 0 ? 1 : 0;
      unconfirmedWaves += cell.confirmed() ? 0 : 1;
      undecided += cell.survey().undecided();
      diverged += cell.survey().diverged();
      for (Share share : cell.survey().shares()) {
        reached.accept(share.attractor().yMin());
        reached.accept(share.attractor().yMax());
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

  /** The greatest displacement on any attractor. */
  public double farthest() {
    return Math.max(reached.getMax(), -reached.getMin());
  }

  public List<String> warnings() {
    Set<String> warnings = new LinkedHashSet<>();
    for (int column = 0; column < study.waves().columns(); column++) {
      study.stepsPerPeriod(column, warnings::add);
    }
    warnings.addAll(CensusWarnings.ofStarts(study.absorber(), undecided(), diverged()));
    warnings.addAll(study.absorber().spring().warnings(reached.getMin(), reached.getMax()));
    if (unconfirmedWaves > 0) {
      warnings.add(
          Note.unless(
              unconfirmedWaves > CensusWarnings.FEW * waves,
              CensusWarnings.ofStep("Under " + unconfirmedWaves + " of the " + waves + " waves")));
    }
    return List.copyOf(warnings);
  }
}
