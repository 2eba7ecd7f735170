package org.twinwell.gpu;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Precision;
import org.twinwell.kernels.step.Column;
import org.twinwell.kernels.step.FoldedStep;
import org.twinwell.kernels.step.Reals;
import org.twinwell.kernels.step.Rows;
import org.twinwell.kernels.step.StepShape;

/**
 * Part of an ensemble as the flat arrays that the kernel reads, and the way back. Their layout is
 * in {@code advance.cl.frame}.
 */
final class DeviceBuffers {
  private static final int FATE = 3;
  private static final int ASK = 5;

  final Ensemble ensemble;
  final List<Ensemble.Group> groups;
  final StepShape shape;
  final Rows rows;
  final Precision precision;
  final int size;

  /** For each group, where its numbers begin. */
  final int[] numbersAt;

  final Reals numbers;
  final Reals lanes;
  final Reals regions;
  final int[] asks;
  final int[] tags;
  final int traceLength;

  /** Splits the rows to advance, so that no buffer passes a size. */
  static List<List<Ensemble.Group>> split(Ensemble ensemble, long mostBytes) {
    List<List<Ensemble.Group>> parts = new ArrayList<>();
    List<Ensemble.Group> part = new ArrayList<>();
    int dimension = ensemble.dimension();
    long bytes = 0;
    for (Ensemble.Group group : ensemble.groups()) {
      StepShape shape = FoldedStep.of(group.drive()).shape();
      long laneBytes = 8L * Rows.of(shape, ensemble.observers()).count();
      Load[] loads = group.loads();
      long forDrive =
          8L * (group.drive().table().length + shape.coefficients() + (long) dimension * dimension);
      int from = 0;
      for (int i = 0; i < loads.length; i++) {
        long own = laneBytes + 8L * ensemble.trace(group.rows()[i]).length;
        long forLoad = 8L * loads[i].regions().size() * regionLength(dimension);
        if (own + forDrive + forLoad > mostBytes) {
          throw BackendException.failed(
              "One trajectory needs more memory than the OpenCL device allows; use --backend"
                  + " vector.",
              null);
        }
        if (bytes + own + forDrive + forLoad > mostBytes) {
          if (i > from) {
            part.add(slice(group, from, i));
          }
          parts.add(part);
          part = new ArrayList<>();
          from = i;
          bytes = 0;
        }
        bytes +=
            own
                + (i == from ? forDrive : 0)
                + (i == from || !sharesRegions(loads, i) ? forLoad : 0);
      }
      part.add(slice(group, from, loads.length));
    }
    if (!part.isEmpty()) {
      parts.add(part);
    }
    return parts;
  }

  private static Ensemble.Group slice(Ensemble.Group group, int from, int to) {
    return new Ensemble.Group(
        group.drive(),
        Arrays.copyOfRange(group.rows(), from, to),
        Arrays.copyOfRange(group.loads(), from, to));
  }

  @SuppressWarnings("ReferenceEquality") // The rows of one wave hold the same list.
  private static boolean sharesRegions(Load[] loads, int index) {
    return index > 0 && loads[index].regions() == loads[index - 1].regions();
  }

  private static int regionLength(int size) {
    return 3 + size + size * size;
  }

  DeviceBuffers(Ensemble ensemble, List<Ensemble.Group> groups, Precision precision) {
    this.ensemble = ensemble;
    this.groups = groups;
    this.precision = precision;
    size = groups.stream().mapToInt(group -> group.rows().length).sum();
    shape = FoldedStep.of(groups.get(0).drive()).shape();
    rows = Rows.of(shape, ensemble.observers());
    lanes = Reals.of(precision, rows.count() * size);
    asks = new int[ASK * size];
    tags = new int[3 * size];
    numbersAt = new int[groups.size()];
    List<double[]> numberParts = new ArrayList<>();
    List<double[]> regionParts = new ArrayList<>();
    double[] scratch = new double[shape.dimension()];
    int id = 0;
    int traced = 0;
    for (int g = 0; g < groups.size(); g++) {
      Ensemble.Group group = groups.get(g);
      FoldedStep step = FoldedStep.of(group.drive());
      numberParts.add(numbers(step, group.drive()));
      numbersAt[g] = g == 0 ? 0 : numbersAt[g - 1] + numberParts.get(g - 1).length;
      for (int i = 0; i < group.rows().length; i++, id++) {
        int row = group.rows()[i];
        Load load = group.loads()[i];
        rows.fill(ensemble, row, load, step, new Column(lanes, id, size), scratch);
        if (!sharesRegions(group.loads(), i)) {
          load.regions().forEach(region -> regionParts.add(flatten(region)));
        }
        asks[ASK * id] = ensemble.periodsLeft(row);
        asks[ASK * id + 1] = regionParts.size() - load.regions().size();
        asks[ASK * id + 2] = load.regions().size();
        asks[ASK * id + 3] = traced;
        asks[ASK * id + 4] = ensemble.periodsLeft(row) - ensemble.trace(row).length / 2;
        tags[3 * id] = id;
        traced += ensemble.trace(row).length;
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

  /** The most periods that are asked of any row. */
  int longestRun() {
    return IntStream.range(0, size).map(id -> asks[ASK * id]).max().orElseThrow();
  }

  /** Gives each row what the device found, and returns the steps that they took. */
  long unload(DeviceQueue queue) {
    int[] fates = new int[FATE * size];
    queue.read(DeviceQueue.Slot.FATES, fates);
    if (IntStream.range(0, size).anyMatch(id -> fates[FATE * id] == Ensemble.RUNNING)) {
      queue.read(DeviceQueue.Slot.ENDS, lanes.array());
    }
    Reals traces = Reals.of(precision, traceLength);
    if (traceLength > 0) {
      queue.read(DeviceQueue.Slot.TRACES, traces.array());
    }
    double[] scratch = new double[shape.dimension()];
    long all = 0;
    int id = 0;
    for (Ensemble.Group group : groups) {
      FoldedStep step = FoldedStep.of(group.drive());
      for (int row : group.rows()) {
        int elapsed = fates[FATE * id + 1];
        long steps = (long) elapsed * group.drive().steps();
        all += steps;
        ensemble.finish(row, fates[FATE * id], elapsed);
        if (ensemble.outcome(row) == Ensemble.RUNNING) {
          rows.drain(ensemble, row, (double) steps, step, new Column(lanes, id, size), scratch);
          if (rows.hasTangent()) {
            ensemble.addExponent(row, fates[FATE * id + 2]);
          }
          double[] trace = ensemble.trace(row);
          for (int at = 0; at < trace.length; at++) {
            trace[at] =
                traces.get(asks[ASK * id + 3] + at) * (at % 2 == 0 ? 1 : step.velocityUnit());
          }
        }
        id++;
      }
    }
    return all;
  }
}
