package org.twinwell.spark;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.resource.ResourceInformation;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.DeviceWork;
import org.twinwell.study.TileBytes;
import org.twinwell.study.TileJob;

/** Computes tiles on an executor. Back ends, and so their kernels, last as long as its JVM. */
final class TileTask
    implements scala.Function1<scala.collection.Iterator<int[]>, TaskResult>, Serializable {
  private static final Map<BackendChoice, Engine> ENGINES = new ConcurrentHashMap<>();
  // Keyed by the broadcast's own array, so a job is unpacked once and forgotten with it.
  private static final Map<byte[], TileJob> JOBS = Collections.synchronizedMap(new WeakHashMap<>());

  /** A back end, and how much of its work has been reported. */
  private static final class Engine {
    final Backend backend;
    private long steps;
    private DeviceWork device = DeviceWork.NONE;

    Engine(Backend backend) {
      this.backend = backend;
    }

    synchronized TaskResult report(byte[][] tiles) {
      long stepsBefore = steps;
      DeviceWork deviceBefore = device;
      device = backend.meter().device();
      steps = backend.meter().steps();
      return new TaskResult(
          tiles,
          SparkEnv.get().executorId(),
          backend,
          steps - stepsBefore,
          device.since(deviceBefore));
    }
  }

  private final Broadcast<byte[]> job;
  private final BackendChoice choice;

  TileTask(Broadcast<byte[]> job, BackendChoice choice) {
    this.job = job;
    this.choice = choice;
  }

  @Override
  public TaskResult apply(scala.collection.Iterator<int[]> partition) {
    TaskContext task = TaskContext.get();
    ResourceInformation gpu = task.resourcesJMap().get("gpu");
    Engine engine =
        ENGINES.computeIfAbsent(
            assigned(choice, gpu == null ? List.of() : List.of(gpu.addresses())),
            own -> new Engine(own.open()));
    TileJob tiles = JOBS.computeIfAbsent(job.value(), TileTask::unpack);
    byte[][] done =
        Arrays.stream(partition.next())
            .mapToObj(
                index -> {
                  task.killTaskIfInterrupted();
                  return engine.backend.feed(
                      tiles.count(), () -> tiles.compute(index, engine.backend));
                })
            .toArray(byte[][]::new);
    return engine.report(done);
  }

  /**
   * A GPU that Spark assigns is the OpenCL device with that index, unless a CPU back end was asked
   * for.
   */
  static BackendChoice assigned(BackendChoice choice, List<String> gpus) {
    boolean allowed =
        choice.kind() == BackendChoice.Kind.AUTO || choice.kind() == BackendChoice.Kind.OPENCL;
    return allowed && !gpus.isEmpty()
        ? new BackendChoice(BackendChoice.Kind.OPENCL, choice.precision(), gpus.get(0), 0)
        : choice;
  }

  static byte[] pack(TileJob job) {
    return TileBytes.encode(
        out -> {
          ObjectOutputStream objects = new ObjectOutputStream(out);
          objects.writeObject(job);
          objects.flush();
        });
  }

  @SuppressWarnings("BanSerializableRead") // The bytes come from this application's own driver.
  private static TileJob unpack(byte[] bytes) {
    return TileBytes.decode(
        bytes,
        in -> {
          try {
            return (TileJob) new ObjectInputStream(in).readObject();
          } catch (ClassNotFoundException e) {
            throw new IOException(e);
          }
        });
  }
}
