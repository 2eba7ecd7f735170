package org.twinwell.gpu;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Precision;
import org.twinwell.kernels.step.Column;
import org.twinwell.kernels.step.FoldedStep;
import org.twinwell.kernels.step.Reals;
import org.twinwell.kernels.step.Rows;

/** Turns the rows of an ensemble into batches, and a device's answers back into rows. */
final class EnsembleBatches {
  private final Ensemble ensemble;
  private final Rows rows;
  private final Precision precision;
  private final List<Ensemble.Group> slices = new ArrayList<>();
  private final List<Batch> batches = new ArrayList<>();
  private final double[] scratch;

  /** Whether a strobe point comes back as two floats in the place of one double. */
  private final boolean paired;

  /** No batch passes the device's largest buffer, unless one trajectory does. */
  EnsembleBatches(Ensemble ensemble, List<Ensemble.Group> groups, DeviceContext context) {
    this.ensemble = ensemble;
    precision = context.precision();
    rows = Rows.of(FoldedStep.of(groups.get(0).drive()).shape(), ensemble.observers());
    scratch = new double[rows.dimension()];
    paired = ensemble.roundsTraces() && precision == Precision.F64;
    for (Ensemble.Group group : groups) {
      int from = 0;
      long length = 0;
      for (int i = 0; i < group.rows().length; i++) {
        int own = rows.count() + ensemble.trace(group.rows()[i]).length;
        int regions = Batch.regionsLength(group.loads()[i]);
        if (i > from && 8 * (length + own + regions) > context.mostBytes()) {
          pack(group, from, i);
          from = i;
          length = 0;
        }
        length += own + (i > from && sharesRegions(group.loads(), i) ? 0 : regions);
      }
      pack(group, from, group.rows().length);
    }
  }

  List<Batch> batches() {
    return batches;
  }

  @SuppressWarnings("ReferenceEquality") // The rows of one wave hold the same list.
  private static boolean sharesRegions(Load[] loads, int index) {
    return index > 0 && loads[index].regions() == loads[index - 1].regions();
  }

  private void pack(Ensemble.Group group, int from, int to) {
    int[] own = Arrays.copyOfRange(group.rows(), from, to);
    Load[] loads = Arrays.copyOfRange(group.loads(), from, to);
    int columns = own.length * rows.count();
    int length = columns;
    for (int i = 0; i < own.length; i++) {
      length += sharesRegions(loads, i) ? 0 : Batch.regionsLength(loads[i]);
    }
    FoldedStep step = FoldedStep.of(group.drive());
    Reals reals = Reals.of(precision, length);
    IntBuffer asks = IntBuffer.allocate(Batch.ASK * own.length);
    int regionsAt = columns;
    int regionsEnd = columns;
    int traceAt = columns;
    long steps = 0;
    for (int i = 0; i < own.length; i++) {
      rows.fill(ensemble, own[i], loads[i], step, new Column(reals, i * rows.count(), 1), scratch);
      if (!sharesRegions(loads, i)) {
        regionsAt = regionsEnd;
        regionsEnd = Batch.putRegions(reals, regionsAt, loads[i]);
      }
      int left = ensemble.periodsLeft(own[i]);
      int traced = ensemble.trace(own[i]).length;
      asks.put(left)
          .put(regionsAt)
          .put(loads[i].regions().size())
          .put(traceAt)
          .put(left - traced / 2)
          .put(paired ? 1 : 0);
      traceAt += paired ? traced / 2 : traced;
      steps += (long) left * group.drive().steps();
    }
    slices.add(new Ensemble.Group(group.drive(), own, loads));
    batches.add(new Batch(group.drive(), own.length, reals, asks.array(), false, steps, traceAt));
  }

  /** Gives each row what the device found. */
  void unpack(List<Batch.Answer> answers) {
    for (int b = 0; b < slices.size(); b++) {
      unpack(slices.get(b), answers.get(b));
    }
  }

  private void unpack(Ensemble.Group slice, Batch.Answer answer) {
    FoldedStep step = FoldedStep.of(slice.drive());
    int traceAt = slice.rows().length * rows.count();
    for (int i = 0; i < slice.rows().length; i++) {
      int row = slice.rows()[i];
      int elapsed = answer.fates()[Batch.FATE * i + 2];
      double[] trace = ensemble.trace(row);
      ensemble.finish(row, answer.fates()[Batch.FATE * i + 1], elapsed);
      if (ensemble.outcome(row) == Ensemble.RUNNING) {
        Column end = new Column(answer.ends(), i * rows.count(), 1);
        rows.drain(ensemble, row, (double) elapsed * slice.drive().steps(), step, end, scratch);
        if (rows.hasTangent()) {
          ensemble.addExponent(row, answer.fates()[Batch.FATE * i + 3]);
        }
        readTrace(answer.ends(), traceAt, step, trace);
      }
      traceAt += paired ? trace.length / 2 : trace.length;
    }
  }

  private void readTrace(Reals ends, int from, FoldedStep step, double[] trace) {
    for (int at = 0; at < trace.length; at += 2) {
      if (paired) {
        long pair = Double.doubleToRawLongBits(ends.get(from + at / 2));
        trace[at] = Float.intBitsToFloat((int) (pair >> 32));
        trace[at + 1] = Float.intBitsToFloat((int) pair);
      } else {
        trace[at] = ends.get(from + at);
        trace[at + 1] = ends.get(from + at + 1) * step.velocityUnit();
      }
    }
  }
}
