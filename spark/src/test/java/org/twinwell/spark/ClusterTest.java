package org.twinwell.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.Precision;

@Tag("slow")
class ClusterTest {
  @Test
  void aClustersTasksDoNotWaitForItsExecutorsToBeCounted() {
    assertThat(SparkRunner.tilesPerTask(1024, SparkRunner.CLUSTER_CORES)).isEqualTo(1);
    assertThat(SparkRunner.tilesPerTask(16_384, SparkRunner.CLUSTER_CORES)).isEqualTo(4);
    assertThat(SparkRunner.tilesPerTask(1024, 2)).isEqualTo(8);
  }

  // Long enough to be caught in the middle on a fast machine too.
  private static final String BASINS =
      "basins --y -0.3:0.3:1700 --v -0.3:0.3:1700 --steps-per-period 240";
  private static final String MAP =
      "map --vary delta2=0.1:0.3:4 --amplitude 0.1 --omega 0.6:1.5:20";

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  static Path folder;

  private static StandaloneCluster cluster;

  @BeforeAll
  static void start() throws Exception {
    cluster = new StandaloneCluster(folder);
  }

  @AfterAll
  static void stop() {
    if (cluster != null) {
      cluster.close();
    }
  }

  private static List<String> arguments(String command, String out) {
    return List.of((command + " --no-plot --out " + out).split(" "));
  }

  private static void awaitTiles(String out, int count) throws Exception {
    StandaloneCluster.await(
        count + " tiles",
        () -> {
          String[] tiles = folder.resolve(out).resolve("tiles").toFile().list();
          return tiles != null && tiles.length >= count;
        });
  }

  private static void killMidway(Process process, String out, int tiles) throws Exception {
    awaitTiles(out, tiles);
    process.destroyForcibly().waitFor();
    assertThat(folder.resolve(out).resolve("summary.json")).doesNotExist();
  }

  @Test
  void basinsSurviveLosingTheLocalRunTheDriverAndAnExecutor() throws Exception {
    cluster.finish("whole", cluster.local("whole", arguments(BASINS, "whole")));
    killMidway(cluster.local("begun", arguments(BASINS, "pieced")), "pieced", 3);
    killMidway(cluster.submit("first", List.of(), arguments(BASINS, "pieced")), "pieced", 10);
    Process second = cluster.submit("second", List.of(), arguments(BASINS, "pieced"));
    awaitTiles("pieced", 24);
    cluster.killOneExecutor();
    cluster.finish("second", second);
    assertThat(cluster.log("second")).contains("Lost executor");
    assertThat(folder.resolve("pieced/labels.npy"))
        .hasSameBinaryContentAs(folder.resolve("whole/labels.npy"));
  }

  @Test
  void aMapIsTheSameOnExecutorsWithoutVectorsAndSaysSo() throws Exception {
    String map = MAP + " --starts 32";
    cluster.finish("here", cluster.local("here", arguments(map, "here")));
    cluster.finish(
        "there",
        cluster.submit(
            "there",
            List.of("spark.executor.extraJavaOptions=-XX:MaxVectorSize=8"),
            arguments(map, "there")));
    assertThat(cluster.log("there"))
        .containsPattern("warning: Executor \\d+ ran on the scalar back end");
    for (String file : List.of("regimes.npy", "power.npy", "power_expected.npy", "bandwidth.csv")) {
      assertThat(folder.resolve("there").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("here").resolve(file));
    }
  }

  @Test
  void aLawRunsOnExecutorsAsItDoesHere() throws Exception {
    String basins =
        "basins --law=y-a*atan(9*y)+0.002*tanh(v/0.05) --set a=0.2 --y -0.3:0.3:200 --v"
            + " -0.3:0.3:100";
    cluster.finish("law-here", cluster.local("law-here", arguments(basins, "law-here")));
    cluster.finish(
        "law-there", cluster.submit("law-there", List.of(), arguments(basins, "law-there")));
    assertThat(cluster.log("law-there")).doesNotContain("scalar back end");
    assertThat(folder.resolve("law-there/labels.npy"))
        .hasSameBinaryContentAs(folder.resolve("law-here/labels.npy"));
  }

  @Test
  void twoBodiesRunOnExecutorsAsTheyDoHere() throws Exception {
    String basins =
        "basins --amplitude 0.3 --omega 0.9 --y -1:1:200 --v -1:1:100 --buoy "
            + Path.of(System.getProperty("twinwell.root"), "examples", "spar.toml");
    cluster.finish("spar-here", cluster.local("spar-here", arguments(basins, "spar-here")));
    cluster.finish(
        "spar-there", cluster.submit("spar-there", List.of(), arguments(basins, "spar-there")));
    assertThat(folder.resolve("spar-there/labels.npy"))
        .hasSameBinaryContentAs(folder.resolve("spar-here/labels.npy"));
  }

  @Test
  void anAssignedGpuIsUsedUnlessTheCpuWasAskedFor() {
    assertThat(TileTask.assigned(BackendChoice.AUTO, List.of("2")))
        .isEqualTo(new BackendChoice(BackendChoice.Kind.OPENCL, Precision.F64, "2", 0));
    BackendChoice vector = BackendChoice.of(BackendChoice.Kind.VECTOR, Precision.F32);
    assertThat(TileTask.assigned(vector, List.of("2"))).isEqualTo(vector);
  }
}
