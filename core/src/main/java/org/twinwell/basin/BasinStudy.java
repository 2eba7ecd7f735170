package org.twinwell.basin;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.twinwell.attractor.Findings;
import org.twinwell.attractor.SearchLimits;
import org.twinwell.backend.Backend;
import org.twinwell.backend.ProgressListener;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.Starts;
import org.twinwell.model.Units;
import org.twinwell.model.Warning;
import org.twinwell.model.Wave;
import org.twinwell.study.Settings;
import org.twinwell.study.TileContext;
import org.twinwell.util.Require;

/**
 * Finds the attractors under one wave, and which of them each start of a grid goes to.
 *
 * @param blindPeriods periods that each start runs before it may be captured; 0 unless checking
 * @param everyStart whether to run every start of a large grid, and infer none
 */
public record BasinStudy(
    Absorber absorber,
    Wave wave,
    Starts starts,
    Settings settings,
    int blindPeriods,
    boolean everyStart)
    implements Serializable {
  private static final int HORIZON = 32_768;

  /** Smaller grids take too little time to be worth inferring in. */
  private static final int MOST_STARTS_ALL_RUN = 512 * 512;

  /** A narrower grid holds too few blocks of the lattice. */
  private static final int NARROWEST_INFERRED = 4 * Subdivision.LATTICE;

  /** A row of square tiles must fit in memory. */
  private static final int WIDEST_INFERRED = 32_768;

  public BasinStudy {
    Require.finite("the wave's force", absorber.force(wave));
    absorber.spring().requireFinite(starts, Units.NONE);
    Require.between("`blindPeriods`", blindPeriods, 0, Settings.PERIOD_LIMIT);
  }

  /** A study that infers labels where its grid is large. */
  public BasinStudy(
      Absorber absorber, Wave wave, Starts starts, Settings settings, int blindPeriods) {
    this(absorber, wave, starts, settings, blindPeriods, false);
  }

  public static BasinStudy of(Absorber absorber, Wave wave, Starts starts) {
    return new BasinStudy(absorber, wave, starts, Settings.DEFAULT, 0);
  }

  public BasinStudy with(Settings other) {
    return new BasinStudy(absorber, wave, starts, other, blindPeriods, everyStart);
  }

  /** Runs every start for a fixed time before looking where it is: slow, and a check on capture. */
  public BasinStudy withoutCapture(int periods) {
    return new BasinStudy(absorber, wave, starts, settings, periods, everyStart);
  }

  /** Runs every start, however large the grid. */
  public BasinStudy withEveryStart() {
    return new BasinStudy(absorber, wave, starts, settings, blindPeriods, true);
  }

  /** Whether labels are filled in where all the starts around them agree. */
  @Internal
  public boolean infers() {
    return !everyStart
        && blindPeriods == 0
        && starts.size() > MOST_STARTS_ALL_RUN
        && Math.min(starts.y().count(), starts.v().count()) >= NARROWEST_INFERRED
        && starts.y().count() <= WIDEST_INFERRED;
  }

  /** The periods after which a start is undecided. */
  public int maxPeriods() {
    return settings.maxPeriods() == 0 ? HORIZON : settings.maxPeriods();
  }

  /** Runs it with a listener, which can cancel it. */
  public Basins run(Backend backend, ProgressListener listener) {
    return run(backend.watchedBy(listener));
  }

  public Basins run(Backend backend) {
    return run(TileContext.inMemory(backend));
  }

  @Internal
  public Basins run(TileContext context) {
    List<Warning> warnings = new ArrayList<>();
    context.progress().reached("finding attractors", 0, 0);
    Findings discovery = Discovery.of(this, context.backend(), warnings::add);
    BasinJob job = new BasinJob(this, discovery.wave(), discovery.catalogue(), Tiling.of(this));
    context.complete(job);
    return new Basins(job, discovery, context.store(), warnings);
  }

  SearchLimits limits() {
    return SearchLimits.thorough(maxPeriods());
  }
}
