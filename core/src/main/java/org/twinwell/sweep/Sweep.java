package org.twinwell.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.twinwell.backend.Backend;
import org.twinwell.backend.ProgressListener;
import org.twinwell.model.Internal;
import org.twinwell.model.Warning;
import org.twinwell.store.TileStore;
import org.twinwell.util.Lists;

/** The result of a {@link SweepStudy}. */
public final class Sweep {
  private static final double EDGE_TOLERANCE = 5e-4;

  private final SweepJob job;
  private final TileStore store;
  private final ProgressListener progress;

  Sweep(SweepJob job, TileStore store, ProgressListener progress) {
    this.progress = progress;
    this.job = job;
    this.store = store;
  }

  /** Whoever heard of its progress, for the work that builds on it. */
  @Internal
  public ProgressListener progress() {
    return progress;
  }

  public SweepStudy study() {
    return grid().first();
  }

  /** Its studies; there are several where a parameter was varied. */
  @Internal
  public SweepGrid grid() {
    return job.grid();
  }

  /**
   * The surveys of one level at a time, levels and frequencies ascending. Only a band of rows is in
   * memory at once.
   */
  public Iterable<List<Survey>> rows() {
    return () ->
        StreamSupport.stream(cells().spliterator(), false)
            .map(row -> Lists.map(row, Cell::survey))
            .iterator();
  }

  /** The cells of one level at a time, with each attractor's full state. */
  @Internal
  public Iterable<List<Cell>> cells() {
    return () ->
        IntStream.range(0, job.down()).boxed().flatMap(band -> job.band(band, store)).iterator();
  }

  /** Every survey, row after row. */
  public List<Survey> surveys() {
    List<Survey> all = new ArrayList<>();
    rows().forEach(all::addAll);
    return all;
  }

  /**
   * The effective bandwidth at the lowest level, its edges refined to a part in 2,000. Empty if B_L
   * is nowhere alone.
   */
  public Optional<Band> bandwidth(Backend backend) {
    progress.reached("band edges", 0, 0);
    UnaryOperator<BandEdge> refine = edge -> edge.refined(grid(), 0, EDGE_TOLERANCE, backend);
    return Band.widest(cells().iterator().next(), refine).map(band -> band.withEnds(refine));
  }

  /** What is doubtful in it: undecided or diverged starts, and results that depend on the step. */
  public List<String> warnings() {
    SweepTally tally = new SweepTally(grid());
    cells().forEach(tally::add);
    return Warning.texts(tally.warnings());
  }
}
