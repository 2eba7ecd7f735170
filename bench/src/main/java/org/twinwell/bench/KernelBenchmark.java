package org.twinwell.bench;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.model.Absorber;
import org.twinwell.util.Indices;
import org.twinwell.util.Text;

/**
 * RK4 steps a second through a back end, packing and unpacking included. Read the {@code steps}
 * counter.
 */
@State(Scope.Benchmark)
public class KernelBenchmark {
  private static final int STEPS_PER_CALL = 1 << 23;
  private static final int RECORD_STEPS = 1 << 16;

  @Param({"vector", "scalar", "opencl"})
  public String backend = "";

  @Param({"f64", "f32"})
  public String precision = "";

  @Param({"1024"})
  public int batch;

  @Param({"3", "5", "8"})
  public int order;

  @Param({"none", "motion", "tangent"})
  public String observers = "";

  /** Whether the forcing is one long record, as in a sea. */
  @Param({"false"})
  public boolean sea;

  @Param({"built-in"})
  public String law = "";

  private @Nullable Backend open;
  private @Nullable Load load;

  /** One thread's trajectories, and its count of their steps. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Lanes {
    public long steps;
    private @Nullable Ensemble runs;

    @Setup(Level.Iteration)
    public void reset() {
      steps = 0;
    }
  }

  @Setup
  public void open() {
    BackendChoice.Kind kind = Text.constant(BackendChoice.Kind.class, backend);
    open = BackendChoice.of(kind, Text.constant(Precision.class, precision)).open();
    Absorber absorber =
        Workload.absorber(order).withSpring(Text.constant(Workload.Law.class, law).spring());
    Drive regular = Drive.regular(absorber, Workload.OMEGA, Workload.STEPS);
    double[] record =
        Indices.map(2 * RECORD_STEPS + 1, i -> regular.table()[i % (2 * Workload.STEPS)]);
    load = Load.of(sea ? new Drive(absorber, regular.step(), record) : regular, Workload.FORCE);
    open.prepare(absorber, Text.constant(Observers.class, observers));
    if (observers.equals("none")
        && !(Math.abs(
                Workload.probe(open, absorber) - Workload.hipparchus(absorber, 1, Workload.STEPS))
            < (precision.equals("f64") ? 1e-11 : 1e-5))) {
      throw new IllegalStateException("the kernel and Hipparchus disagree");
    }
  }

  @TearDown
  public void close() {
    Objects.requireNonNull(open).close();
  }

  @Benchmark
  public void advance(Lanes lanes) {
    Load shared = Objects.requireNonNull(load);
    Absorber absorber = shared.drive().absorber();
    // A large batch keeps its periods, so that moving it does not outweigh running it.
    int periods = Math.max(sea ? 1 : 128, STEPS_PER_CALL / batch / shared.drive().steps());
    if (lanes.runs == null) {
      lanes.runs = Ensemble.under(shared, Text.constant(Observers.class, observers));
    }
    Ensemble runs = lanes.runs;
    for (int row = 0; row < batch; row++) {
      if (row == runs.size()) {
        runs.add(0, absorber.start(0.1 + 0.1 * row / batch, 0), 0);
        if (runs.observers() == Observers.TANGENT) {
          runs.setTangent(row, absorber.start(1, 0));
        }
      }
      runs.extend(row, periods);
    }
    Objects.requireNonNull(open).advance(runs);
    lanes.steps += (long) batch * periods * shared.drive().steps();
  }
}
