package org.twinwell.kernels.cpu;

import java.util.List;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Meter;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.kernels.step.StepShape;
import org.twinwell.model.Absorber;

/** The vector and scalar back ends. An ensemble runs on the thread that brings it. */
final class CpuBackend implements Backend {
  /** When the vector kernel is warmed up. */
  enum Vectors {
    NEVER,
    /** If the job turns out longer than expected. */
    IF_LONG,
    /** At once, while the scalar twin begins the work. */
    MEANWHILE,
    /** Before any work. */
    FIRST
  }

  private final Precision precision;
  private final int threads;
  private final Vectors vectors;
  private final String reason;
  private final Meter meter = new Meter();

  CpuBackend(BackendChoice choice, Vectors vectors, String reason) {
    precision = choice.precision();
    threads = choice.threads() > 0 ? choice.threads() : Runtime.getRuntime().availableProcessors();
    this.vectors = vectors;
    this.reason = reason;
  }

  @Override
  public Info info() {
    boolean grown = vectors == Vectors.IF_LONG && meter.fullSpeedAt() > 0;
    boolean scalar = !grown && (vectors == Vectors.NEVER || vectors == Vectors.IF_LONG);
    return new Info(
        scalar ? "scalar" : "vector",
        Processor.HERE.name(),
        precision,
        grown ? "the job began in scalar code, and took vectors once it proved long" : reason,
        threads,
        Info.CPU_BATCH);
  }

  @Override
  public void advance(Ensemble ensemble) {
    List<Ensemble.Group> groups = ensemble.groups();
    if (groups.isEmpty()) {
      return;
    }
    Observers observers = ensemble.observers();
    KernelPair kernels =
        kernels(groups.get(0).drive().absorber(), observers, ensemble.precision(precision));
    // Most studies observe few trajectories, so those kernels earn their warm-up first.
    if (vectors == Vectors.FIRST && observers != Observers.TANGENT) {
      kernels.awaitWarm();
    } else if (vectors == Vectors.MEANWHILE && observers == Observers.NONE) {
      kernels.startWarming();
    }
    groups.forEach(new LaneBlock(kernels, meter, ensemble)::run);
    if (kernels.failed()) {
      meter.warn(
          "The JVM did not optimise the vector kernel, so its slower scalar twin ran. The results"
              + " are the same.");
    }
  }

  @Override
  public void prepare(Absorber absorber, Observers observers) {
    kernels(absorber, observers, precision).awaitWarm();
  }

  private KernelPair kernels(Absorber absorber, Observers observers, Precision precision) {
    StepShape shape = StepShape.of(absorber);
    boolean scalar =
        vectors == Vectors.NEVER || (shape.hasLaw() && Processor.HERE.unit().lacksMasks(precision));
    VectorUnit unit = scalar ? VectorUnit.NONE : Processor.HERE.unit();
    return KernelPair.of(new KernelSpec(shape, observers, precision, unit, Processor.HERE.fused()));
  }

  @Override
  public Meter meter() {
    return meter;
  }

  @Override
  public void close() {}
}
