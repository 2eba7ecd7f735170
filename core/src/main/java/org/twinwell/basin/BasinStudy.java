package org.twinwell.basin;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.twinwell.attractor.Findings;
import org.twinwell.attractor.SearchLimits;
import org.twinwell.backend.Backend;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.Require;
import org.twinwell.model.Starts;
import org.twinwell.model.Wave;
import org.twinwell.study.Settings;
import org.twinwell.study.TileContext;
import org.twinwell.study.TileJob;

/**
 * Finds the attractors under one wave, and which of them each start of a grid goes to.
 *
 * @param blindPeriods periods that each start runs before it may be captured; 0 unless checking
 */
public record BasinStudy(
    Absorber absorber, Wave wave, Starts starts, Settings settings, int blindPeriods)
    implements Serializable {
  private static final int HORIZON = 32_768;

  public BasinStudy {
    Require.finite("the wave's force", absorber.force(wave));
    Require.between("`blindPeriods`", blindPeriods, 0, Settings.PERIOD_LIMIT);
  }

  public static BasinStudy of(Absorber absorber, Wave wave, Starts starts) {
    return new BasinStudy(absorber, wave, starts, Settings.DEFAULT, 0);
  }

  public BasinStudy with(Settings other) {
    return new BasinStudy(absorber, wave, starts, other, blindPeriods);
  }

  /** Runs every start for a fixed time before looking where it is: slow, and a check on capture. */
  public BasinStudy withoutCapture(int periods) {
    return new BasinStudy(absorber, wave, starts, settings, periods);
  }

  /** The periods after which a start is undecided. */
  public int maxPeriods() {
    return settings.maxPeriods() == 0 ? HORIZON : settings.maxPeriods();
  }

  public Basins run(Backend backend) {
    return run(TileContext.inMemory(backend));
  }

  @Internal
  public Basins run(TileContext context) {
    List<String> warnings = new ArrayList<>();
    Findings discovery = Discovery.of(this, context.backend(), warnings::add);
    BasinJob job =
        new BasinJob(
            this,
            discovery.wave(),
            discovery.catalogue(),
            TileJob.tileSize(starts.size(), 1024, context.backend().info()));
    context.complete(job);
    return new Basins(job, discovery, context.store(), warnings);
  }

  SearchLimits limits() {
    return SearchLimits.thorough(maxPeriods());
  }
}
