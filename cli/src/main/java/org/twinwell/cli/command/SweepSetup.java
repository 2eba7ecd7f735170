package org.twinwell.cli.command;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.cli.option.Model;
import org.twinwell.cli.option.ModelSource;
import org.twinwell.cli.option.Slips;
import org.twinwell.cli.option.Variation;
import org.twinwell.cli.option.WaveOptions;
import org.twinwell.cli.run.Job;
import org.twinwell.model.Units;
import org.twinwell.store.Npy;
import org.twinwell.sweep.SweepGrid;
import org.twinwell.sweep.SweepTally;

/**
 * A sweep as the options describe it.
 *
 * @param model the one model, or that in the middle of what is varied
 * @param values of the varied parameters, for each of the grid's studies
 * @param variants their models
 */
record SweepSetup(
    Model model,
    WaveOptions.Waves waves,
    SweepGrid grid,
    Variation variation,
    List<double[]> values,
    List<ModelSource.Variant> variants,
    Map<String, Object> parameters) {
  double expectedSteps() {
    return 4000.0 * grid.first().starts() * grid.size();
  }

  ModelSource.Variant variant(SweepGrid.Place place) {
    return variants.get(grid.owner(place));
  }

  Units units(SweepGrid.Place place) {
    return variant(place).units();
  }

  /** In the user's units. */
  double level(SweepGrid.Place place) {
    return waves.levels()[grid.within(place).row()];
  }

  double omega(SweepGrid.Place place) {
    return waves.omegas()[grid.within(place).column()];
  }

  /** A table's header, with a last column for the first varied parameter if there is one. */
  String header(String columns) {
    return variation.size() == 0 ? columns : columns + "," + variation.names().get(0);
  }

  /** A row under that header. */
  Object[] row(SweepGrid.Place place, Object... cells) {
    return Stream.concat(
            Arrays.stream(cells), Arrays.stream(values.get(grid.owner(place))).limit(1).boxed())
        .toArray();
  }

  void warnOf(SweepTally tally, Job job) {
    tally.warnings().forEach(job::warn);
    int worst =
        IntStream.range(0, variants.size())
            .boxed()
            .max(Comparator.comparingDouble(i -> tally.farthest(i) / variants.get(i).draft()))
            .orElseThrow();
    Slips.ofMotion(variants.get(worst), waves, tally.farthest(worst)).forEach(job::warn);
  }

  /** Writes the levels and the frequencies, which {@code --period} makes uneven. */
  void saveAxes(Job job) throws IOException {
    for (Map.Entry<String, double[]> axis :
        Map.of("amplitude.npy", waves.levels(), "omega.npy", waves.omegas()).entrySet()) {
      job.folder()
          .write(
              axis.getKey(),
              out -> {
                out.write(Npy.header(Npy.Type.FLOAT64, axis.getValue().length));
                out.write(Npy.bytes(axis.getValue()));
              });
    }
  }
}
