package org.twinwell.sweep;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.twinwell.attractor.CensusWarnings;
import org.twinwell.attractor.Share;
import org.twinwell.model.Internal;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/** Counts the starts and waves of a sweep that were left in doubt. */
@Internal
public final class SweepTally {
  /** About so many waves are kept as a sample, which places a share of them to 1%. */
  private static final int SAMPLED = 2048;

  /** Its multiples, less their whole parts, spread evenly over a grid of any shape. */
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  private final SweepGrid grid;
  private long waves;
  private long undecidedWaves;
  private long unconfirmedWaves;
  private double undecided;
  private double diverged;
  // For each study, the least and the greatest displacement on an attractor, and the hull's largest
  // excursion.
  private final double[][] reached;
  private int doubtful;
  private final Map<SweepGrid.Place, List<Share>> sample = new LinkedHashMap<>();

  public SweepTally(SweepGrid grid) {
    this.grid = grid;
    reached = new double[grid.studies().size()][3];
  }

  /** Takes the rows in their order. */
  public void add(List<Cell> row) {
    for (Cell cell : row) {
      SweepGrid.Place place = grid.place((int) waves++);
      int owner = grid.owner(place);
      if (waves * GOLDEN_RATIO % 1 * grid.size() < SAMPLED) {
        sample.put(place, Lists.map(cell.survey().shares(), SweepTally::thinned));
      }
      doubtful = cell.survey().undecided() + cell.survey().diverged() > 0 ? owner : doubtful;
      undecidedWaves += cell.survey().undecided() > 0 ? 1 : 0;
      unconfirmedWaves += cell.confirmed() ? 0 : 1;
      undecided += cell.survey().undecided();
      diverged += cell.survey().diverged();
      for (Share share : cell.survey().shares()) {
        reached[owner][0] = Math.min(reached[owner][0], share.attractor().yMin());
        reached[owner][1] = Math.max(reached[owner][1], share.attractor().yMax());
        reached[owner][2] = Math.max(reached[owner][2], share.attractor().heaveMax());
      }
    }
  }

  private static Share thinned(Share share) {
    return new Share(share.attractor().thinned(1), share.fraction(), share.captureWidthRatio());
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

  /** The attractors under an even sample of the waves; under all, if they are few. */
  public Map<SweepGrid.Place, List<Share>> sample() {
    return Collections.unmodifiableMap(sample);
  }

  /** The hull's largest excursion on any attractor of one study. */
  public double farthest(int study) {
    return reached[study][2];
  }

  public List<Warning> warnings() {
    Set<Warning> warnings = new LinkedHashSet<>();
    grid.steps(warnings::add);
    warnings.addAll(grid.check().warnings());
    warnings.addAll(
        CensusWarnings.ofStarts(grid.studies().get(doubtful).absorber(), undecided(), diverged()));
    int widest = Indices.ofLargest(reached.length, i -> Math.max(reached[i][1], -reached[i][0]));
    RestoringForce spring = grid.studies().get(widest).absorber().spring();
    warnings.addAll(spring.warnings(reached[widest][0], reached[widest][1]));
    if (unconfirmedWaves > 0) {
      warnings.add(
          WarningCode.STEP_TOO_LONG.of(
              unconfirmedWaves > CensusWarnings.FEW * waves,
              CensusWarnings.ofStep("In " + unconfirmedWaves + " of the " + waves + " waves")));
    }
    return List.copyOf(warnings);
  }
}
