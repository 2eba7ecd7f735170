package org.twinwell.sweep;

import java.io.Serializable;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.twinwell.attractor.SearchLimits;
import org.twinwell.model.Internal;
import org.twinwell.model.Warning;
import org.twinwell.model.Wave;
import org.twinwell.study.TileContext;

/**
 * Sweeps of several models, laid side by side as one grid. That is how a parameter of the model
 * becomes an axis.
 *
 * @param studies row by row; their grids of waves have one shape
 * @param across how many stand in a row
 * @param check what a sample has shown of the step, once a large map has begun
 */
@Internal
public record SweepGrid(List<SweepStudy> studies, int across, StepCheck check)
    implements Serializable {
  /** Up to so many waves, a map is searched as hard as a diagram in a few seconds. */
  private static final int SMALL_MAP = 4096;

  /** A place in the grid. */
  public record Place(int row, int column) {}

  public SweepGrid {
    studies = List.copyOf(studies);
  }

  public SweepGrid(List<SweepStudy> studies, int across) {
    this(studies, across, StepCheck.NONE);
  }

  SweepGrid checked(StepCheck found) {
    return new SweepGrid(studies, across, found);
  }

  public static SweepGrid of(SweepStudy study) {
    return new SweepGrid(List.of(study), 1);
  }

  /** The study whose starts and settings all share. */
  public SweepStudy first() {
    return studies.get(0);
  }

  public int rows() {
    return studies.size() / across * first().waves().rows();
  }

  public int columns() {
    return across * first().waves().columns();
  }

  public int size() {
    return rows() * columns();
  }

  /** Whether it has one row or one column. */
  boolean isLine() {
    return rows() == 1 || columns() == 1;
  }

  /** The place with a number, counted row by row. */
  public Place place(int index) {
    return new Place(index / columns(), index % columns());
  }

  /** The number of the study that a place belongs to. */
  public int owner(Place place) {
    return place.row / first().waves().rows() * across + place.column / first().waves().columns();
  }

  public SweepStudy study(Place place) {
    return studies.get(owner(place));
  }

  /** A place in its own study's grid of waves. */
  public Place within(Place place) {
    return new Place(place.row % first().waves().rows(), place.column % first().waves().columns());
  }

  public Wave wave(Place place) {
    Place own = within(place);
    return study(place).waves().at(own.row, own.column);
  }

  int stepsPerPeriod(Place place) {
    return study(place).stepsPerPeriod(within(place).column, warning -> {}) << check.halvings();
  }

  /** The steps in a period, over all models and frequencies. */
  public IntSummaryStatistics steps(Consumer<Warning> warn) {
    return studies.stream()
        .flatMapToInt(
            study ->
                IntStream.range(0, study.waves().columns())
                    .map(column -> study.stepsPerPeriod(column, warn)))
        .summaryStatistics();
  }

  SearchLimits limits() {
    int horizon = first().maxPeriods();
    return isLine() || size() <= SMALL_MAP
        ? SearchLimits.diagram(horizon)
        : SearchLimits.map(horizon);
  }

  /**
   * About how many RK4 steps it takes, from the periods that a start of the paper's model costs on
   * average.
   */
  public double expectedSteps() {
    return (limits().precise() ? 300.0 : 55.0)
        * first().starts()
        * size()
        * steps(warning -> {}).getAverage();
  }

  public Sweep run(TileContext context) {
    SweepJob job =
        SweepJob.of(
            limits().precise()
                ? this
                : checked(StepCheck.of(this, context.backend(), context.progress())));
    context.complete(job);
    return new Sweep(job, context.store(), context.progress());
  }
}
