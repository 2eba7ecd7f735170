package org.twinwell.spark;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.DeviceWork;
import org.twinwell.backend.Meter;
import org.twinwell.kernels.cpu.JvmOptions;
import org.twinwell.study.TileJob;
import org.twinwell.study.TileRunner;
import org.twinwell.util.Text;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** Hands tiles to Spark in tasks of a few, and stores each task's tiles as it comes back. */
final class SparkRunner implements TileRunner {
  private static final int MOST_TILES_PER_TASK = 8;
  private static final int TASKS_PER_CORE = 16;

  /** A cluster's cores are not known until its executors register, which may wait for the tasks. */
  static final int CLUSTER_CORES = 256;

  private static final String EXECUTOR_FLAGS = String.join(" ", JvmOptions.all());

  private final String master;
  private final BackendChoice choice;
  private final Backend driver;
  private @Nullable JavaSparkContext context;

  SparkRunner(String master, BackendChoice choice, Backend driver) {
    this.master = master;
    this.choice = choice;
    this.driver = driver;
  }

  @Override
  public void run(TileJob job, int[] indices, ObjIntConsumer<byte[]> finished) {
    if (indices.length == 0) {
      return;
    }
    JavaSparkContext spark = connect();
    int fitting =
        tilesPerTask(indices.length, spark.isLocal() ? spark.defaultParallelism() : CLUSTER_CORES);
    int each = Math.max(1, spark.getConf().getInt("spark.twinwell.tilesPerTask", fitting));
    List<int[]> tasks =
        IntStream.iterate(0, from -> from < indices.length, from -> from + each)
            .mapToObj(
                from -> Arrays.copyOfRange(indices, from, Math.min(indices.length, from + each)))
            .toList();
    Broadcast<byte[]> shared = spark.broadcast(TileTask.pack(job));
    JavaRDD<int[]> work = spark.parallelize(tasks, tasks.size());
    try {
      spark
          .sc()
          .runJob(
              work.rdd(),
              new TileTask(shared, choice),
              (task, result) -> {
                receive(result, tasks.get((Integer) task), finished);
                return BoxedUnit.UNIT;
              },
              ClassTag.<TaskResult>apply(TaskResult.class));
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      if (e instanceof SparkException && e.getCause() instanceof UncheckedIOException disk) {
        throw disk;
      }
      String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      if (e.getCause() instanceof BackendException backend && backend.isUnavailable()) {
        throw BackendException.unavailable("On an executor: " + backend.getMessage());
      }
      throw BackendException.failed(
          "The Spark job failed: " + cause + " The same command goes on from the finished tiles.",
          e);
    }
    shared.unpersist(false);
  }

  static int tilesPerTask(int tiles, int cores) {
    return Math.max(1, Math.min(MOST_TILES_PER_TASK, tiles / (TASKS_PER_CORE * cores)));
  }

  private void receive(TaskResult result, int[] indices, ObjIntConsumer<byte[]> finished) {
    Meter meter = driver.meter();
    meter.add(result.steps, result.steps, 0);
    meter.add(new DeviceWork(result.device[0], result.device[1], result.device[2]));
    if (result.backend.equals("scalar")
        ? choice.kind() != BackendChoice.Kind.SCALAR
        : !result.backend.equals("vector") && !result.backend.equals(driver.info().name())) {
      meter.warn(
          Text.format(
              "Executor %s ran on the %s back end: %s.",
              result.executor, result.backend, result.reason));
    }
    for (String warning : result.warnings) {
      meter.warn("Executor " + result.executor + ": " + warning);
    }
    for (int i = 0; i < indices.length; i++) {
      finished.accept(result.tiles[i], indices[i]);
    }
  }

  private JavaSparkContext connect() {
    if (context != null) {
      return context;
    }
    SparkConf conf = new SparkConf();
    // Under spark-submit the master and the jar are already set.
    boolean submitted = conf.contains("spark.master");
    String chosen = master.isEmpty() ? conf.get("spark.master", "local[2]") : master;
    conf.setMaster(chosen)
        .setIfMissing("spark.app.name", "Twinwell")
        .setIfMissing("spark.executor.extraJavaOptions", EXECUTOR_FLAGS)
        // Results are written as they arrive, so their total size is no concern.
        .setIfMissing("spark.driver.maxResultSize", "0")
        .setIfMissing("spark.speculation", Boolean.toString(!chosen.startsWith("local")));
    if (!submitted) {
      conf.setJars(JavaSparkContext.jarOfClass(SparkRunner.class))
          .setIfMissing("spark.ui.enabled", "false");
    }
    if (chosen.matches("local.*|spark://(localhost|127\\.0\\.0\\.1):.*")) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    try {
      context = new JavaSparkContext(conf);
    } catch (Exception e) {
      throw BackendException.unavailable(
          Text.message(
              "Spark did not start on %s: %s Check that the master is up.",
              chosen, String.valueOf(e.getMessage()).lines().findFirst().orElse("")));
    }
    return context;
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
    }
  }
}
