package org.twinwell.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.regex.Pattern;
import org.twinwell.attractor.Census;
import org.twinwell.attractor.Drives;
import org.twinwell.attractor.Points;
import org.twinwell.attractor.Search;
import org.twinwell.attractor.SearchLimits;
import org.twinwell.attractor.WaveCase;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Precision;
import org.twinwell.basin.BasinStudy;
import org.twinwell.basin.Basins;
import org.twinwell.model.Absorber;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.model.Wave;
import org.twinwell.result.Result;
import org.twinwell.result.summary.BasinsResults;
import org.twinwell.result.summary.Parameters;
import org.twinwell.study.Parallel;
import org.twinwell.study.Settings;
import org.twinwell.sweep.SweepStudy;
import org.twinwell.sweep.WaveGrid;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/**
 * A whole run of the launcher.
 *
 * @param fixedSteps the RK4 steps of the fixed-horizon run that it is compared with; NaN for none
 * @param stride every so many starts or cells are checked against a long run; 0 for none
 */
record Answer(String name, String arguments, double fixedSteps, int stride) {
  static final Answer BASINS = basins(2048, "", 23);
  static final Answer MAP = map(256, "", 15);

  /** Its kernel has the example's six states for the locked device, and the paper's has three. */
  static final Answer TWO_BODIES =
      of(
          "2048 × 2048 basins of a float on a spar, every start",
          "basins --buoy examples/spar.toml --amplitude 0.3 --omega 0.9 --y -1.5:1.5:2048 --v"
              + " -1.5:1.5:2048 --every-start");

  static final Answer EVERY_START = basins(2048, " --every-start", 23);

  /** It runs in a heap of 256 MB. */
  private static final Answer LARGE_MAP = map(1024, " in 256 MB", 0);

  static final List<Answer> ALL =
      List.of(
          BASINS,
          EVERY_START,
          basins(8192, "", 0),
          TWO_BODIES,
          MAP,
          MAP.inSingle(),
          LARGE_MAP,
          new Answer(
              "512 × 512 basins with chaos",
              "basins --amplitude 0.2 --omega 1.04 --y -0.3:0.3:512 --v -0.3:0.3:512",
              Double.NaN,
              7),
          of("diagram of 1,000 frequencies", "strobe --amplitude 0.1 --omega 0.2:1.6:1000"),
          of("branches", "branches"));
  private static final int LONG_RUN = 1500;

  /** The parts of a run that its summary times. The rest is output. */
  static final List<String> TIMED_PARTS = List.of("startup", "discovery", "kernel", "bookkeeping");

  /** Where the last launch saved its result. */
  static final Path RESULT = Shell.WORK.resolve("result");

  static Answer basins(int side, String flag, int stride) {
    return new Answer(
        side + " × " + side + " basins" + (flag.isEmpty() ? ", subdivided" : ", every start"),
        Text.format(
            "basins --amplitude 0.04 --omega 0.55 --y -0.3:0.3:%d --v -0.3:0.3:%d%s",
            side, side, flag),
        (double) side * side * 100 * 128,
        stride);
  }

  static Answer map(int side, String remark, int stride) {
    return new Answer(
        side + " × " + side + " map" + remark,
        Text.format("map --amplitude 0.005:0.2:%d --omega 0.2:1.6:%d --starts 16", side, side),
        (double) side * side * 16 * 300 * 110,
        stride);
  }

  /** This run in single precision. */
  Answer inSingle() {
    return new Answer(name + " in f32", arguments + " --precision f32", fixedSteps, stride);
  }

  boolean hasFixedHorizon() {
    return !Double.isNaN(fixedSteps);
  }

  /**
   * The figures of the summary's {@code work}, with the seconds of the whole process, its CPU and
   * its output.
   */
  Map<String, Double> launch(Path jdk) throws IOException {
    List<String> environment =
        List.of("JAVA_HOME=" + jdk, "TWINWELL_OPTS=" + (equals(LARGE_MAP) ? "-Xmx256m" : ""));
    List<String> command = Shell.twinwell(arguments + " --overwrite --quiet --out result");
    long start = System.nanoTime();
    String times =
        Shell.output("env", environment, "bash", "-c", "\"$@\" && LC_ALL=C times", "-", command);
    double total = (System.nanoTime() - start) / 1e9;
    JsonNode work = Result.read(RESULT).tree().path("work");
    double output = total - Lists.sum(TIMED_PARTS, part -> work.path(part + "_seconds").asDouble());
    Map<String, Double> figures =
        new HashMap<>(Map.of("total", total, "cpu", cpuSeconds(times), "output_seconds", output));
    work.forEachEntry((key, value) -> figures.put(key, value.asDouble(Double.NaN)));
    return figures;
  }

  /** The sum of what Bash's {@code times} printed. */
  private static double cpuSeconds(String times) {
    return Pattern.compile("(\\d+)m([\\d.]+)s")
        .matcher(times)
        .results()
        .mapToDouble(
            time -> 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2)))
        .sum();
  }

  /** A run that is compared with no fixed horizon. */
  static Answer of(String name, String arguments) {
    return new Answer(name, arguments, Double.NaN, 0);
  }

  Answer on(String backend) {
    return new Answer(name, arguments + " --backend " + backend, fixedSteps, stride);
  }

  /**
   * The share of the last launch's labels that a run of 1,500 periods without capture, at half the
   * step, confirms.
   */
  double agreement() throws IOException {
    Result summary = Result.open(RESULT);
    boolean map = summary.files().containsKey("regimes.npy");
    double[][] saved = summary.array(map ? "regimes.npy" : "labels.npy");
    int side = (saved.length - 1) / stride + 1;
    try (Backend backend = Backend.auto()) {
      IntBinaryOperator expected = map ? regimes(side, backend) : labels(summary, side, backend);
      List<Boolean> agrees =
          Parallel.map(
              Indices.list(side * side, k -> k),
              backend.info().workers(),
              k ->
                  saved[k / side * stride][k % side * stride]
                      == expected.applyAsInt(k / side, k % side));
      return (double) Collections.frequency(agrees, true) / agrees.size();
    }
  }

  private static IntBinaryOperator labels(Result summary, int side, Backend backend) {
    Parameters parameters = summary.parameters();
    Range axis = new Range(-0.3, 0.3, side);
    Wave wave = Wave.ofAmplitude(parameters.levels().lo(), parameters.omegas().lo());
    Basins basins =
        BasinStudy.of(Absorber.paper(), wave, new Starts(axis, axis))
            .with(Settings.DEFAULT.withStepsPerPeriod(2 * parameters.stepsPerPeriod()))
            .withoutCapture(LONG_RUN)
            .run(backend);
    List<String> names =
        Lists.map(summary.as(BasinsResults.class).attractors(), each -> each.name());
    short[][] labels = basins.labels();
    return (row, column) -> {
      int label = labels[row][column];
      return label < 0 ? label : names.indexOf(basins.attractors().get(label).attractor().name());
    };
  }

  private static IntBinaryOperator regimes(int side, Backend backend) {
    WaveGrid waves = WaveGrid.ofAmplitudes(new Range(0.005, 0.2, side), new Range(0.2, 1.6, side));
    SweepStudy study = SweepStudy.of(Absorber.paper(), waves);
    double[][] points = study.window().scatter(study.starts(), study.settings().seed());
    SearchLimits limits = SearchLimits.diagram(study.maxPeriods());
    return (row, column) -> {
      Wave wave = waves.at(row, column);
      int steps = 2 * study.stepsPerPeriod(column, warning -> {});
      WaveCase cell =
          WaveCase.of(new Drives(study.absorber(), wave.omega(), steps), wave, Precision.F64);
      Census census = new Census(new Search(backend::advance, limits, List.of(cell)));
      census.start(0, Points.join(List.of(points)));
      census.runBlind(LONG_RUN);
      return census.conclude().get(0).attractors().stream()
          .mapToInt(attractor -> attractor.regime().bit())
          .reduce(0, (a, b) -> a | b);
    };
  }
}
