package org.twinwell.basin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.twinwell.attractor.Catalogue;
import org.twinwell.attractor.Findings;
import org.twinwell.attractor.Share;
import org.twinwell.model.Warning;
import org.twinwell.store.TileStore;
import org.twinwell.util.Lists;

/**
 * The result of a {@link BasinStudy}. A label is an index into {@link #attractors()}, {@link
 * #UNDECIDED} or {@link #DIVERGED}.
 */
public final class Basins {
  /** The label of a start that had not settled in the time allowed. */
  public static final int UNDECIDED = Catalogue.UNDECIDED;

  /** The label of a start that ran away. */
  public static final int DIVERGED = Catalogue.DIVERGED;

  private final BasinJob job;
  private final TileStore store;
  private final TileMerge.Result merged;
  private final List<Warning> warnings;

  /**
   * The check on inferred labels.
   *
   * @param starts how many were run after all, chosen at random
   * @param wrong how many of those disagreed. Each was put right, along with its surroundings
   */
  public record Audit(long starts, long wrong) {}

  Basins(BasinJob job, Findings discovery, TileStore store, List<Warning> warnings) {
    this.job = job;
    this.store = store;
    TileMerge merge = new TileMerge(discovery);
    for (int index = 0; index < job.count(); index++) {
      merge.add(BasinTile.of(store.get(index)));
    }
    merged = merge.finish();
    this.warnings = Lists.concat(warnings, merged.warnings());
  }

  /** The attractors that hold at least one start, in the order of their labels. */
  public List<Share> attractors() {
    return merged.shares();
  }

  /** The fraction of starts labelled {@link #UNDECIDED}. */
  public double undecided() {
    return merged.undecided();
  }

  /** The fraction of starts labelled {@link #DIVERGED}. */
  public double diverged() {
    return merged.diverged();
  }

  /** The fraction of labels that were filled in from the starts around them, and not run. */
  public double inferred() {
    return merged.inferred();
  }

  public Audit audit() {
    return merged.audit();
  }

  /** The step count that was used. */
  public int stepsPerPeriod() {
    return job.wave().steps();
  }

  public List<String> warnings() {
    return Warning.texts(warnings);
  }

  /** All labels, indexed by velocity and then displacement. */
  public short[][] labels() {
    List<short[]> rows = new ArrayList<>();
    rows().forEach(rows::add);
    return rows.toArray(short[][]::new);
  }

  /** The labels of one velocity at a time, ascending, for grids too large to hold. */
  public Iterable<short[]> rows() {
    return () -> {
      Map<Integer, byte[]> open = new HashMap<>();
      return IntStream.range(0, job.tiling().rows()).mapToObj(row -> row(row, open)).iterator();
    };
  }

  /** Measures the boundaries, in one pass over the labels. */
  public Boundary boundary() {
    BoundaryScan scan = new BoundaryScan(job.tiling().columns());
    rows().forEach(scan::add);
    return scan.result();
  }

  /** The labels of a row. {@code open} keeps the tiles that the last row crossed. */
  private short[] row(int row, Map<Integer, byte[]> open) {
    short[] labels = new short[job.tiling().columns()];
    open.keySet().removeIf(tile -> tile < job.tiling().locate(0, row).tile());
    for (int column = 0; column < labels.length; ) {
      Tiling.Place place = job.tiling().locate(column, row);
      byte[] codes =
          open.computeIfAbsent(place.tile(), tile -> BasinTile.of(store.get(tile)).codes());
      int[] labelOf = merged.labels().get(place.tile());
      for (int i = 0; i < place.length(); i++) {
        labels[column++] = (short) labelOf[codes[place.offset() + i] & 0xff];
      }
    }
    return labels;
  }
}
