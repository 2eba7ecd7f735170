package org.twinwell.gpu;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.twinwell.backend.GridRun;
import org.twinwell.backend.GridStarts;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.kernels.step.Column;
import org.twinwell.kernels.step.FoldedStep;
import org.twinwell.kernels.step.Reals;
import org.twinwell.kernels.step.Rows;
import org.twinwell.model.Absorber;
import org.twinwell.model.Range;
import org.twinwell.util.Lists;

/** Describes starts of a grid to a device, which makes them itself, and reads its answers. */
final class GridBatches {
  private final GridRun run;
  private final FoldedStep step;
  private final Rows rows;
  private final List<Batch> batches = new ArrayList<>();

  /** No batch passes the device's largest buffer, though all its starts survive. */
  GridBatches(GridRun run, DeviceContext context) {
    this.run = run;
    step = FoldedStep.of(run.load().drive());
    rows = Rows.of(step.shape(), Observers.NONE);
    int most = (int) Math.max(1, context.mostBytes() / (8L * rows.count()));
    int count = run.starts().count();
    for (int from = 0; from < count; from += most) {
      GridStarts slice = run.starts().slice(from, Math.min(count, from + most));
      batches.add(pack(slice, context.precision()));
    }
  }

  List<Batch> batches() {
    return batches;
  }

  private Batch pack(GridStarts starts, Precision precision) {
    Load load = run.load();
    Absorber absorber = load.drive().absorber();
    Range y = starts.grid().y();
    Range v = starts.grid().v();
    int regionsAt = rows.count() + 4 + 2 * rows.dimension();
    Reals reals = Reals.of(precision, regionsAt + Batch.regionsLength(load));
    rows.fillLoad(load, step, new Column(reals, 0, 1));
    int at = reals.put(rows.count(), y.lo(), y.hi(), v.lo(), v.hi());
    // What Y and V add to each state lie in turn.
    step.toKernel(absorber.start(1, 0), new Column(reals, at, 2), 0);
    step.toKernel(absorber.start(0, 1), new Column(reals, at + 1, 2), 0);
    Batch.putRegions(reals, regionsAt, load);
    int[] ask = {run.periods(), regionsAt, load.regions().size(), 0, run.periods(), 0};
    int[] grid = {y.count(), v.count(), starts.listed().length > 0 ? -1 : starts.first()};
    int[] ints =
        IntBuffer.allocate(ask.length + grid.length + starts.listed().length)
            .put(ask)
            .put(grid)
            .put(starts.listed())
            .array();
    long mostSteps = (long) starts.count() * run.periods() * load.drive().steps();
    return new Batch(
        load.drive(), starts.count(), reals, ints, true, mostSteps, starts.count() * rows.count());
  }

  GridRun.Result unpack(List<Batch.Answer> answers) {
    return GridRun.Result.join(Lists.map(answers, this::unpack));
  }

  /** Survivors come back in the order in which they ended. */
  private GridRun.Result unpack(Batch.Answer answer) {
    Map<Integer, double[]> survivors = new TreeMap<>();
    for (int place = 0; place < answer.fates().length / Batch.FATE; place++) {
      double[] state = new double[rows.dimension()];
      step.toModel(new Column(answer.ends(), place * rows.count(), 1), 0, state);
      survivors.put(answer.fates()[Batch.FATE * place], state);
    }
    return new GridRun.Result(
        answer.codes(), answer.longestCapture(), List.copyOf(survivors.values()));
  }
}
