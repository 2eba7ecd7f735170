package org.twinwell.cli.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinwell.cli.option.Model;
import org.twinwell.cli.option.ModelSource;
import org.twinwell.cli.option.Span;
import org.twinwell.cli.option.StartOptions;
import org.twinwell.cli.option.Variation;
import org.twinwell.cli.option.WaveOptions;
import org.twinwell.model.RestoringForce;
import org.twinwell.store.Json;
import org.twinwell.study.Parallel;
import org.twinwell.sweep.SweepGrid;
import org.twinwell.sweep.SweepStudy;
import org.twinwell.sweep.WaveGrid;
import org.twinwell.util.Require;
import picocli.CommandLine.Option;

/** A study over a grid of waves, each with scattered starts. */
abstract class SweepCommand extends RegularWaveCommand {
  private static final int DEFAULT_STARTS = 16;

  /** A map of 256 x 256 models, which fit in a heap of 256 MB. */
  private static final int MODEL_LIMIT = 65_536;

  @Option(
      names = "--starts",
      paramLabel = "N",
      description = "Starts for each wave, scattered over --y lo:hi and --v lo:hi.")
  @Nullable Integer count;

  @Option(
      names = "--vary",
      paramLabel = "NAME=RANGE",
      description =
          "Make a number of the model, the law or the buoy file an axis, as in delta2=0.05:0.3:64.")
  List<String> vary = new ArrayList<>();

  private @Nullable Model shown;

  @Override
  final Model shown() {
    return Objects.requireNonNullElseGet(shown, super::shown);
  }

  /** The sweep of one model; the defaults are dimensionless. */
  SweepSetup setup(Model model, Span defaultAmplitude, Span defaultOmega) {
    return setup(new Variation(models.any(), List.of()), model, defaultAmplitude, defaultOmega);
  }

  /**
   * The sweep over what {@code --vary} names, and over the wave too if that leaves it short of so
   * many axes. The wave's axis is the one that was given as a range, and else the frequency.
   */
  SweepSetup varied(int axes, Span defaultAmplitudes, Span defaultOmegas) {
    Require.that(!models.areSeveral(), "--vary goes with one --gamma; vary gamma too, or give one");
    Variation variation = Variation.of(models.source(), vary, true);
    int ranges =
        variation.size() + (waves.variesLevel() ? 1 : 0) + (waves.variesFrequency() ? 1 : 0);
    Require.that(
        ranges <= axes,
        "--vary, --omega and the amplitude give %d ranges, and there is room for %d; give one"
            + " number for the others%s",
        ranges,
        axes,
        axes == 1 ? ", or use map" : "");
    for (Variation.Free free : variation.parameters()) {
      Require.between(
          "the count of --vary " + free.name(), free.range().count(), 2, WaveGrid.AXIS_LIMIT);
    }
    boolean alongFrequency = ranges < axes && !waves.givesFrequency();
    shown = variation.shown();
    return setup(
        variation,
        shown,
        ranges < axes && !alongFrequency ? defaultAmplitudes : Span.of(0.1),
        alongFrequency ? defaultOmegas : Span.of(0.8));
  }

  private SweepSetup setup(
      Variation variation, Model model, Span defaultAmplitude, Span defaultOmega) {
    WaveOptions.Waves given = waves.grid(model, defaultAmplitude, defaultOmega);
    StartOptions.Chosen window = starts.grid(model, given.grid().window(model.absorber()));
    List<double[]> values = variation.grid(MODEL_LIMIT);
    if (variation.size() > 0) {
      // The ends come first, since an impossible value most likely lies there.
      variation
          .corners()
          .forEach(corner -> variation.at(corner, source -> study(source.variant(), given)));
    }
    List<ModelSource.Variant> variants =
        variation.size() == 0 ? List.of(model.variant()) : variants(variation, values);
    List<SweepStudy> studies =
        Parallel.map(
            IntStream.range(0, values.size()).boxed().toList(),
            Runtime.getRuntime().availableProcessors(),
            i -> variation.explained(values.get(i), () -> study(variants.get(i), given)));
    boolean onRows = variation.size() == 1 && given.levels().length == 1;
    SweepGrid grid =
        new SweepGrid(
            studies,
            variation.size() == 0 || onRows
                ? 1
                : variation.parameters().get(variation.size() - 1).range().count());
    IntSummaryStatistics steps = grid.steps(warning -> {});
    return new SweepSetup(
        model,
        given,
        grid,
        variation,
        values,
        variants,
        model.parametersWith(
            List.of(
                given.parameters(),
                window.parameters(),
                run.parameters(),
                Json.object(
                    "starts",
                    grid.first().starts(),
                    "max_periods",
                    grid.first().maxPeriods(),
                    "steps_per_period_range",
                    List.of(steps.getMin(), steps.getMax())),
                variation.json(),
                variation.size() == 0 ? Map.of() : Json.object("windows_given", starts.given()))));
  }

  /** Equal springs become one object, so that their landscape is sampled once. */
  private static List<ModelSource.Variant> variants(Variation variation, List<double[]> values) {
    Map<RestoringForce, RestoringForce> springs = new HashMap<>();
    return values.stream()
        .map(each -> variation.at(each, ModelSource::variant))
        .map(
            own ->
                new ModelSource.Variant(
                    own.absorber()
                        .withSpring(
                            springs.computeIfAbsent(own.absorber().spring(), spring -> spring)),
                    own.units(),
                    own.draft()))
        .toList();
  }

  /** Each model has the window and the steps that it would have alone. */
  private SweepStudy study(ModelSource.Variant model, WaveOptions.Waves given) {
    WaveGrid own = given.in(model.units());
    return new SweepStudy(
        model.absorber(),
        own,
        starts.grid(model, own.window(model.absorber())).starts(),
        Objects.requireNonNullElse(count, DEFAULT_STARTS),
        run.settings());
  }
}
