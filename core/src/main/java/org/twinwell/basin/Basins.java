package org.twinwell.basin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.attractor.Attractor;
import org.twinwell.attractor.Cell;
import org.twinwell.attractor.Census;
import org.twinwell.attractor.Share;
import org.twinwell.attractor.Yardstick;
import org.twinwell.store.TileStore;
import org.twinwell.study.Workshop;

/**
 * The result of a {@link BasinStudy}. A label is an index into {@link #attractors()}, {@link
 * #UNDECIDED} or {@link #DIVERGED}.
 */
public final class Basins {
  /** The label of a start that had not settled in the time allowed. */
  public static final int UNDECIDED = Cell.UNDECIDED;

  /** The label of a start that ran away. */
  public static final int DIVERGED = Cell.DIVERGED;

  private final BasinJob job;
  private final TileStore store;
  private final List<Share> shares = new ArrayList<>();
  private final List<String> warnings;
  // For each tile, the label of each of its codes.
  private final short[][] labelOf;
  private final double undecided;
  private final double diverged;

  /** Merges the tiles' attractors in tile order, then numbers those that hold a start. */
  Basins(BasinJob job, Workshop workshop, List<String> warnings) {
    this.job = job;
    store = workshop.store();
    BasinStudy study = job.study();
    Yardstick yardstick =
        Yardstick.of(study.absorber(), study.wave(), workshop.backend().info().precision());
    List<Attractor> merged = new ArrayList<>();
    long[] counts = new long[Cell.MOST_ATTRACTORS + 2];
    labelOf = new short[job.count()][];
    for (int index = 0; index < job.count(); index++) {
      BasinJob.Tile tile = BasinJob.Tile.of(store.get(index));
      int[] own = new int[tile.attractors().size() + 2];
      for (byte code : tile.codes()) {
        own[code & 0xff]++;
      }
      labelOf[index] = new short[own.length];
      for (int code = 0; code < own.length; code++) {
        int label =
            code < 2
                ? code - 2
                : own[code] == 0
                    ? UNDECIDED
                    : place(tile.attractors().get(code - 2), merged, yardstick);
        labelOf[index][code] = (short) label;
        counts[label + 2] += own[code];
      }
    }
    double size = study.starts().size();
    short[] id = new short[merged.size()];
    for (int found :
        IntStream.range(0, merged.size())
            .boxed()
            .sorted(Comparator.comparing(merged::get, Attractor.ORDER))
            .toList()) {
      id[found] = (short) shares.size();
      shares.add(
          Share.of(merged.get(found), counts[found + 2] / size, study.absorber(), study.wave()));
    }
    for (short[] labels : labelOf) {
      for (int code = 2; code < labels.length; code++) {
        labels[code] = labels[code] < 0 ? labels[code] : id[labels[code]];
      }
    }
    undecided = counts[UNDECIDED + 2] / size;
    diverged = counts[DIVERGED + 2] / size;
    this.warnings =
        Stream.concat(
                warnings.stream(), Census.warnings(study.absorber(), undecided, diverged).stream())
            .toList();
  }

  private static int place(Attractor attractor, List<Attractor> merged, Yardstick yardstick) {
    for (int i = 0; i < merged.size(); i++) {
      if (merged.get(i).isSameAs(attractor, yardstick)) {
        return i;
      }
    }
    if (merged.size() == Cell.MOST_ATTRACTORS) {
      return UNDECIDED;
    }
    merged.add(attractor);
    return merged.size() - 1;
  }

  /** The attractors that hold at least one start, in the order of their labels. */
  public List<Share> attractors() {
    return Collections.unmodifiableList(shares);
  }

  /** The fraction of starts labelled {@link #UNDECIDED}. */
  public double undecided() {
    return undecided;
  }

  /** The fraction of starts labelled {@link #DIVERGED}. */
  public double diverged() {
    return diverged;
  }

  /** The step count that was used. */
  public int stepsPerPeriod() {
    return job.clock().whole().steps();
  }

  public List<String> warnings() {
    return warnings;
  }

  /** All labels, indexed by velocity and then displacement. */
  public short[][] labels() {
    List<short[]> rows = new ArrayList<>();
    rows().forEach(rows::add);
    return rows.toArray(short[][]::new);
  }

  /** The labels of one velocity at a time, ascending, for grids too large to hold. */
  public Iterable<short[]> rows() {
    return RowReader::new;
  }

  /** Measures the boundaries, in one pass over the labels. */
  public Boundary boundary() {
    BoundaryScan scan = new BoundaryScan(job.study().starts().y().count());
    rows().forEach(scan::add);
    return scan.result();
  }

  private final class RowReader implements Iterator<short[]> {
    private int row;
    private int tile = -1;
    private byte[] codes = {};
    private int at;

    @Override
    public boolean hasNext() {
      return row < job.study().starts().v().count();
    }

    @Override
    public short[] next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      short[] labels = new short[job.study().starts().y().count()];
      for (int i = 0; i < labels.length; i++) {
        if (at == codes.length) {
          codes = BasinJob.Tile.of(store.get(++tile)).codes();
          at = 0;
        }
        labels[i] = labelOf[tile][codes[at++] & 0xff];
      }
      row++;
      return labels;
    }
  }
}
