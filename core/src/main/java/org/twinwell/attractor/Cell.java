package org.twinwell.attractor;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Load;
import org.twinwell.backend.Precision;
import org.twinwell.backend.Run;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.Wave;

/** One wave in a census: its starts, the attractors known so far, and which start went where. */
@Internal
public final class Cell {
  /** The label of a start that no attractor explains. */
  public static final int UNDECIDED = -1;

  /** The label of a start that ran away. */
  public static final int DIVERGED = -2;

  /** The most attractors under one wave. Starts that go to further ones stay undecided. */
  public static final int MOST_ATTRACTORS = 250;

  final Clock clock;
  final Yardstick yardstick;
  final List<Walker> walkers = new ArrayList<>();
  private final List<Find> finds = new ArrayList<>();
  private final short[] labels;
  private Load load;
  private int clouds;
  private int longestTransient;
  private boolean puzzled;

  /** A cell with room for so many labelled starts. */
  public Cell(Clock clock, Wave wave, Precision precision, int starts) {
    Absorber absorber = clock.whole().absorber();
    this.clock = clock;
    yardstick = Yardstick.of(absorber, wave, precision);
    load = Load.of(clock.whole(), absorber.force(wave));
    labels = new short[starts];
    Arrays.fill(labels, (short) UNDECIDED);
  }

  /** What a census learnt, for another under the same wave to build on. */
  public record Knowledge(List<Find> finds, int longestTransient) implements Serializable {}

  public Knowledge knowledge() {
    return new Knowledge(List.copyOf(finds), longestTransient);
  }

  public void learn(Knowledge knowledge) {
    knowledge.finds().forEach(this::add);
    longestTransient = knowledge.longestTransient();
  }

  public void start(int index, double y, double v) {
    walkers.add(new Walker(load, clock.whole().absorber().start(y, v), index));
  }

  /**
   * Tries a neighbour's attractor as a start that has no label; false if it is already accounted
   * for.
   */
  public boolean seed(Find find) {
    boolean known = find.cloud() != null && clouds > 0;
    for (CaptureRegion region : load.regions()) {
      known = known || region.contains(find.state());
    }
    return !known && walkers.add(new Walker(load, find.state().clone(), -1));
  }

  /** For each start an index into {@link #finds()}, {@link #UNDECIDED} or {@link #DIVERGED}. */
  public short[] labels() {
    return labels;
  }

  /** In the order of discovery. */
  public List<Find> finds() {
    return Collections.unmodifiableList(finds);
  }

  public List<Attractor> attractors() {
    return finds.stream().map(Find::attractor).toList();
  }

  /** The load with every capture region. */
  Load load() {
    return load;
  }

  /** The load without capture, on any of the clock's drives. */
  Load free(Drive drive) {
    return Load.of(drive, load.force());
  }

  int clouds() {
    return clouds;
  }

  boolean isFull() {
    return finds.size() >= MOST_ATTRACTORS;
  }

  void add(Find find) {
    if (isFull()) {
      return;
    }
    finds.add(find);
    CaptureRegion region = find.region();
    if (region == null) {
      clouds++;
    } else {
      List<CaptureRegion> regions = new ArrayList<>(load.regions());
      regions.add(
          new CaptureRegion(
              finds.size() - 1, region.centre(), region.form(), region.halfY(), region.halfV()));
      load = load.stoppingIn(regions);
    }
  }

  /** The age past which no start is still expected to be captured. */
  int patience(Effort effort) {
    return puzzled
        ? effort.horizon()
        : Math.min(effort.horizon(), Math.max(effort.patience(), 2 * longestTransient));
  }

  /** The age at which a motion has outlived every transient seen here by far. */
  int survival(Effort effort) {
    return Math.min(
        effort.horizon(),
        Math.max(effort.survival() / (load.regions().isEmpty() ? 6 : 1), 4 * longestTransient));
  }

  /**
   * Notes a motion that is neither captured nor chaotic. Every start then gets the whole horizon.
   */
  void puzzle() {
    puzzled = true;
  }

  /** Books a walker's last run. */
  void book(Walker walker) {
    if (walker.outcome == Run.DIVERGED) {
      settle(walker, DIVERGED);
      return;
    }
    walker.age += walker.elapsed;
    if (walker.outcome >= 0) {
      longestTransient = Math.max(longestTransient, walker.age);
      settle(walker, walker.outcome);
    }
  }

  void settle(Walker walker, int label) {
    walker.settled = true;
    if (walker.index >= 0) {
      labels[walker.index] = (short) label;
    }
  }

  void dropSettled() {
    walkers.removeIf(walker -> walker.settled);
  }

  /** The label of the first cloud that satisfies a test, or {@link #UNDECIDED}. */
  int cloudThat(Predicate<Cloud> test) {
    for (int label = 0; label < finds.size(); label++) {
      Cloud cloud = finds.get(label).cloud();
      if (cloud != null && test.test(cloud)) {
        return label;
      }
    }
    return UNDECIDED;
  }

  /** Starts the points (y, v), labelled from 0 in their order. */
  public void startAll(double[][] points) {
    for (int i = 0; i < points.length; i++) {
      start(i, points[i][0], points[i][1]);
    }
  }
}
