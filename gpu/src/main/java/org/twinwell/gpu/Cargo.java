package org.twinwell.gpu;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.Batch;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Precision;
import org.twinwell.backend.Run;
import org.twinwell.kernels.step.FoldedStep;
import org.twinwell.kernels.step.Reals;
import org.twinwell.kernels.step.Rows;
import org.twinwell.kernels.step.StepShape;

/**
 * Part of a batch as the flat arrays that the kernel reads, and the way back. Their layout is in
 * {@code advance.cl.frame}.
 */
final class Cargo {
  private static final int FATE = 3;
  final Batch batch;
  final List<List<? extends Run>> groups;
  final StepShape shape;
  final Rows rows;
  final Precision precision;

  /** For each group, where its numbers begin. */
  final int[] numbersAt;

  final Reals numbers;
  final Reals lanes;
  final Reals regions;
  final int[] asks;
  final int[] tags;
  final int traceLength;

  /** Splits a batch so that no buffer passes a size. */
  static List<Cargo> pack(Batch batch, Precision precision, long mostBytes) {
    List<Cargo> parts = new ArrayList<>();
    List<? extends Run> runs = batch.runs();
    int size = runs.get(0).state.length;
    long laneBytes = 8L * new Rows(size, batch.observers()).count();
    long bytes = 0;
    int from = 0;
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      long own = laneBytes + (batch.traced() ? 16L * run.periods : 0);
      long forDrive = 8L * (run.load.drive().table().length + 20 * size + 3 * size * size);
      long forLoad = 8L * run.load.regions().size() * regionLength(size);
      if (own + forDrive + forLoad > mostBytes) {
        throw BackendException.failed(
            "One trajectory needs more memory than the OpenCL device allows; use --backend vector.",
            null);
      }
      if (bytes + own + forDrive + forLoad > mostBytes) {
        parts.add(
            new Cargo(
                new Batch(runs.subList(from, i), batch.observers(), batch.traced()), precision));
        from = i;
        bytes = 0;
      }
      boolean newDrive = i == from || !run.load.drive().equals(runs.get(i - 1).load.drive());
      bytes +=
          own
              + (newDrive ? forDrive : 0)
              + (i == from || !sharesRegions(run, runs.get(i - 1)) ? forLoad : 0);
    }
    parts.add(
        new Cargo(
            new Batch(runs.subList(from, runs.size()), batch.observers(), batch.traced()),
            precision));
    return parts;
  }

  @SuppressWarnings("ReferenceEquality") // One cell's runs hold the same list.
  private static boolean sharesRegions(Run one, Run other) {
    return one.load.regions() == other.load.regions();
  }

  private static int regionLength(int size) {
    return 3 + size + size * size;
  }

  private Cargo(Batch batch, Precision precision) {
    this.batch = batch;
    this.precision = precision;
    groups = batch.groups();
    int count = batch.runs().size();
    shape = FoldedStep.of(batch.runs().get(0).load.drive()).shape();
    rows = new Rows(shape.dimension(), batch.observers());
    lanes = Reals.of(precision, rows.count() * count);
    asks = new int[4 * count];
    tags = new int[3 * count];
    numbersAt = new int[groups.size()];
    List<double[]> numberParts = new ArrayList<>();
    List<double[]> regionParts = new ArrayList<>();
    int id = 0;
    int traced = 0;
    for (int g = 0; g < groups.size(); g++) {
      Drive drive = groups.get(g).get(0).load.drive();
      FoldedStep step = FoldedStep.of(drive);
      numberParts.add(numbers(step, drive));
      numbersAt[g] = g == 0 ? 0 : numbersAt[g - 1] + numberParts.get(g - 1).length;
      for (Run run : groups.get(g)) {
        run.begin(batch.traced());
        rows.fill(run, step, lanes, id, count);
        if (id == 0 || !sharesRegions(run, batch.runs().get(id - 1))) {
          run.load.regions().forEach(region -> regionParts.add(flatten(region)));
        }
        asks[4 * id] = run.periods;
        asks[4 * id + 1] = regionParts.size() - run.load.regions().size();
        asks[4 * id + 2] = run.load.regions().size();
        asks[4 * id + 3] = batch.traced() ? traced : -1;
        tags[3 * id] = id;
        traced += run.trace.length;
        id++;
      }
    }
    traceLength = traced;
    numbers = Reals.of(precision, join(numberParts));
    regions = Reals.of(precision, join(regionParts));
  }

  private static double[] numbers(FoldedStep step, Drive drive) {
    int size = step.shape().dimension();
    double[] toModel = new double[size * size];
    Arrays.setAll(toModel, i -> step.toModel(i / size, i % size));
    return join(List.of(toModel, step.coefficients(), drive.table()));
  }

  private static double[] flatten(CaptureRegion region) {
    return join(
        List.of(
            new double[] {region.label(), region.halfY(), region.halfV()},
            region.centre(),
            join(Arrays.asList(region.form()))));
  }

  private static double[] join(List<double[]> parts) {
    int length = 0;
    for (double[] part : parts) {
      length += part.length;
    }
    DoubleBuffer all = DoubleBuffer.allocate(length);
    parts.forEach(all::put);
    return all.array();
  }

  int size() {
    return batch.runs().size();
  }

  /** Gives each run what the device found, and returns the steps that they took. */
  long unload(DeviceQueue queue) {
    int[] fates = new int[FATE * size()];
    queue.read(DeviceQueue.Slot.FATES, fates);
    if (IntStream.range(0, size()).anyMatch(id -> fates[FATE * id] == Run.SURVIVED)) {
      queue.read(DeviceQueue.Slot.ENDS, lanes.array());
    }
    Reals traces = Reals.of(precision, traceLength);
    if (traceLength > 0) {
      queue.read(DeviceQueue.Slot.TRACES, traces.array());
    }

    long steps = 0;
    int id = 0;
    for (List<? extends Run> group : groups) {
      FoldedStep step = FoldedStep.of(group.get(0).load.drive());
      for (Run run : group) {
        run.outcome = fates[FATE * id];
        run.elapsed = fates[FATE * id + 1];
        run.exponent = fates[FATE * id + 2];
        steps += (long) run.elapsed * run.load.drive().steps();
        if (run.outcome == Run.SURVIVED) {
          rows.drain(run, step, lanes, id, size());
        }
        for (int at = 0; batch.traced() && at < 2 * run.elapsed; at++) {
          run.trace[at] =
              traces.get(asks[4 * id + 3] + at) * (at % 2 == 0 ? 1 : step.velocityUnit());
        }
        id++;
      }
    }
    return steps;
  }
}
