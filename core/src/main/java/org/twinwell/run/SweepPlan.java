package org.twinwell.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.twinwell.backend.Demand;
import org.twinwell.device.Description;
import org.twinwell.device.Model;
import org.twinwell.device.Validity;
import org.twinwell.device.Variation;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Units;
import org.twinwell.result.Axis;
import org.twinwell.study.Parallel;
import org.twinwell.sweep.Sweep;
import org.twinwell.sweep.SweepGrid;
import org.twinwell.sweep.SweepStudy;
import org.twinwell.sweep.SweepTally;
import org.twinwell.sweep.WaveGrid;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;

/** A census with scattered starts over a line or a grid of waves and varied parameters. */
abstract class SweepPlan extends Plan {
  private static final int DEFAULT_STARTS = 16;

  /** A map of 256 x 256 models, which fit in a heap of 256 MB. */
  private static final int MODEL_LIMIT = 65_536;

  final Variation variation;

  /** The one model, or that in the middle of what is varied. */
  final Model model;

  final Waves waves;
  final SweepGrid grid;
  // The varied parameters and the model, for each of the grid's studies.
  private final List<double[]> values;
  private final List<Model> models;

  /**
   * The defaults are dimensionless. Where the varied parameters leave room for an axis of the wave,
   * it is the one that was given as a range, and else the frequency.
   *
   * @param room 1 for a line, 2 for a map
   */
  SweepPlan(Study study, int room, Span amplitudes, Span omegas) {
    super(study);
    variation = study.variation();
    boolean variesLevel = Waves.level(study).filter(span -> span.count() != 1).isPresent();
    int ranges =
        variation.size()
            + (variesLevel ? 1 : 0)
            + (Waves.frequency(study).filter(span -> span.count() != 1).isPresent() ? 1 : 0);
    Require.that(
        ranges <= room,
        "the waves and `vary` give %d ranges, and there is room for %d; give one number for the"
            + " others%s",
        ranges,
        room,
        room == 1 ? ", or use map" : "");
    for (Axis axis : axesOf(variation)) {
      Require.between(
          "the count of `vary` " + axis.name(), axis.values().length, 2, WaveGrid.AXIS_LIMIT);
    }
    Description shown = variation.middle();
    model = shown.model();
    boolean plain = variation.size() == 0;
    boolean alongFrequency =
        plain ? room == 2 || !variesLevel : ranges < room && Waves.frequency(study).isEmpty();
    waves =
        Waves.of(
            study,
            model,
            plain || (ranges < room && !alongFrequency) ? amplitudes : Span.of(0.1),
            alongFrequency ? omegas : Span.of(0.8));
    StartGrid window = StartGrid.of(study, model, waves.grid().window(model.absorber()));
    values = variation.grid(MODEL_LIMIT);
    // The ends come first, since an impossible value most likely lies there.
    for (double[] corner : plain ? List.<double[]>of() : variation.corners()) {
      sweep(corner, variation.at(corner).model());
    }
    models = models(variation, values);
    List<Integer> indices = Indices.list(values.size(), i -> i);
    int cores = Runtime.getRuntime().availableProcessors();
    boolean oneAcross = plain || (variation.size() == 1 && waves.levels().length == 1);
    grid =
        new SweepGrid(
            Parallel.map(indices, cores, i -> sweep(values.get(i), models.get(i))),
            oneAcross ? 1 : variation.ranges().get(variation.size() - 1).count());
    IntSummaryStatistics steps = grid.steps(warning -> {});
    describe(shown, variation.warnings(shown));
    add(waves);
    parameters.and("y", window.y()).and("v", window.v());
    putSettings();
    parameters
        .and("starts", grid.first().starts())
        .and("max_periods", grid.first().maxPeriods())
        .and("steps_per_period_range", List.of(steps.getMin(), steps.getMax()));
    parameters.putAll(variation.summary());
    if (!plain) {
      parameters.and(
          "windows_given", Lists.map(study.among(List.of(Option.Y, Option.V)), each -> each.name));
    }
    addAxes(room);
    // Only the first rounds run every start, and the later ones about one trajectory a wave.
    demand = new Demand(grid.expectedSteps(), grid.size());
  }

  /** A map's rows come first. */
  private void addAxes(int room) {
    boolean si = model.units().si();
    boolean isForce = waves.grid().isForce();
    axes.addAll(axesOf(variation));
    if (axes.size() < room && (waves.levels().length > 1 || axes.size() + 1 < room)) {
      axes.add(
          0,
          new Axis(
              isForce ? "force" : "amplitude", !si ? "1" : isForce ? "N" : "m", waves.levels()));
    }
    if (axes.size() < room) {
      axes.add(new Axis("omega", si ? "rad/s" : "1", waves.omegas()));
    }
  }

  /** Equal springs become one object, so that their landscape is sampled once. */
  private static List<Model> models(Variation variation, List<double[]> values) {
    Map<RestoringForce, RestoringForce> springs = new HashMap<>();
    List<Model> models = new ArrayList<>();
    for (double[] each : values) {
      Model own = variation.at(each).model();
      RestoringForce spring = springs.computeIfAbsent(own.absorber().spring(), first -> first);
      models.add(own.with(spring));
    }
    return models;
  }

  /** Each model has the window and the steps that it would have alone. */
  private SweepStudy sweep(double[] at, Model own) {
    return variation.explained(
        at,
        () -> {
          WaveGrid scaled = waves.in(own.units());
          return new SweepStudy(
              own.absorber(),
              scaled,
              StartGrid.of(study, own, scaled.window(own.absorber())).starts(),
              study.get(Option.STARTS).orElse(DEFAULT_STARTS),
              study.settings());
        });
  }

  @Override
  final List<Record> run(Job job) throws IOException {
    return save(grid.run(job.context), job);
  }

  abstract List<Record> save(Sweep sweep, Job job) throws IOException;

  final Model model(SweepGrid.Place place) {
    return models.get(grid.owner(place));
  }

  final Units units(SweepGrid.Place place) {
    return model(place).units();
  }

  /** The wave's level at a place, in the user's units. */
  final double level(SweepGrid.Place place) {
    return waves.levels()[grid.within(place).row()];
  }

  /** The frequency and the level at a place, in the user's units. */
  final double[] wave(SweepGrid.Place place) {
    return new double[] {waves.omegas()[grid.within(place).column()], level(place)};
  }

  /** A table's header, with a last column for the first varied parameter if there is one. */
  final String header(String columns) {
    return variation.size() == 0 ? columns : columns + "," + variation.names().get(0);
  }

  /** The first varied parameter at a place; empty if none is varied. */
  final double[] varied(SweepGrid.Place place) {
    return Arrays.copyOf(values.get(grid.owner(place)), Math.min(1, variation.size()));
  }

  final void warnOf(SweepTally tally, Job job) {
    job.warnings.addAll(tally.warnings());
    Validity validity = new Validity();
    tally.sample().forEach((place, shares) -> validity.add(model(place), grid.wave(place), shares));
    job.warnings.addAll(validity.warnings());
    int worst = Indices.ofLargest(models.size(), i -> tally.farthest(i) / models.get(i).draft());
    job.reaches(tally.farthest(worst));
    job.warnings.addAll(waves.ofMotion(models.get(worst), tally.farthest(worst)));
  }
}
