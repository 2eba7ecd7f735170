package org.twinwell.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.GridRun;
import org.twinwell.backend.GridStarts;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.model.Absorber;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.store.Csv;
import org.twinwell.util.Matrices;
import org.twinwell.util.Text;

/** What every back end must do, in both precisions. */
@ExtendWith(Platform.SkipReport.class)
@ParameterizedClass(name = "{0} {1}")
@CsvSource({
  "scalar,F64",
  "scalar,F32",
  "vector,F64",
  "vector,F32",
  "opencl,F64",
  "opencl,F32",
  "opencl-width-1,F64",
  "opencl-width-1,F32"
})
class BackendContractTest {
  private static final Absorber PAPER = Absorber.paper();
  private final String kind;
  private final Precision precision;
  private final double tolerance;
  private Backend backend;

  BackendContractTest(String kind, Precision precision) {
    this.kind = kind;
    this.precision = precision;
    tolerance = precision == Precision.F64 ? 1e-11 : 1e-4;
  }

  @BeforeEach
  void open() {
    Device device = kind.startsWith("opencl") ? Platform.device() : null;
    backend =
        device != null
            ? Platform.open(
                List.of(kind.endsWith("-1") ? Platform.asGpu(device, "as a GPU") : device),
                precision,
                DeviceQueue::enqueue)
            : BackendChoice.of(Text.constant(BackendChoice.Kind.class, kind), precision).open();
  }

  @AfterEach
  void close() {
    if (backend != null) {
      backend.close();
    }
  }

  @Test
  void reachesEveryReferenceTrajectory() throws IOException {
    Csv table = Csv.read(Reference.FOLDER.resolve("trajectories.csv"));
    assertThat(table.size()).isPositive();
    for (int i = 0; i < table.size(); i++) {
      int row = i;
      Absorber absorber = Reference.absorber(column -> table.number(row, column));
      Load load =
          Load.of(
              Drive.regular(absorber, table.number(row, "omega"), 64), table.number(row, "force"));
      Ensemble runs = Ensemble.under(load, Observers.NONE);
      for (int copy = 0; copy < 3; copy++) {
        runs.add(
            0,
            absorber.start(table.number(row, "y0"), table.number(row, "v0")),
            (int) table.number(row, "periods"));
      }
      backend.advance(runs);
      assertThat(Arrays.copyOf(runs.state(2), 2))
          .as("row " + row)
          .containsExactly(
              new double[] {table.number(row, "y_rk4"), table.number(row, "v_rk4")},
              within(tolerance));
    }
  }

  @Test
  void findsEveryReferenceBasin() throws IOException {
    List<String> names = Reference.names("basins");
    assertThat(names).hasSize(11);
    // One lane at a time is slow on a CPU, so those back ends take the cases without chaos.
    boolean slow = kind.endsWith("-1") || kind.equals("scalar");
    for (String name : slow ? List.of("wells-and-large-orbit", "period-two") : names) {
      Reference.checkBasins(name, backend);
    }
  }

  @Test
  void followsEveryReferenceDevice() throws IOException {
    List<String> names = Reference.names("devices");
    assertThat(names).hasSize(3);
    boolean all = precision == Precision.F64 && (kind.equals("vector") || kind.equals("opencl"));
    for (String name : all ? names : List.of("coil")) {
      Reference.checkDevice(name, backend);
    }
  }

  @Test
  void followsEveryReferenceLaw() throws IOException {
    List<JsonNode> laws = Reference.laws();
    assertThat(laws).hasSize(7);
    // Each law is a compilation, so the back ends that share code with another take one of them.
    boolean all = precision == Precision.F64 && (kind.equals("vector") || kind.equals("opencl"));
    for (JsonNode law : all ? laws : laws.subList(3, 4)) {
      Absorber absorber = Reference.absorberOf(law);
      JsonNode path = law.required("trajectory");
      Ensemble run =
          Ensemble.under(
              Load.of(
                  Drive.regular(
                      absorber,
                      law.required("omega").doubleValue(),
                      law.required("steps_per_period").intValue()),
                  law.required("force").doubleValue()),
              Observers.NONE);
      run.add(
          0,
          absorber.start(path.at("/start/0").doubleValue(), path.at("/start/1").doubleValue()),
          path.required("periods").intValue());
      backend.advance(run);
      assertThat(Arrays.copyOf(run.state(0), 2))
          .as(law.required("name").textValue())
          .containsExactly(
              new double[] {path.at("/rk4/0").doubleValue(), path.at("/rk4/1").doubleValue()},
              within(Math.max(1e-8, tolerance)));
      if (kind.equals("vector") || kind.equals("opencl")) {
        Reference.checkLaw(law, backend);
      }
    }
  }

  @Test
  void aTrajectoryDoesNotDependOnItsCompany() {
    List<Drive> drives = List.of(Drive.regular(PAPER, 0.9, 64), Drive.regular(PAPER, 0.5, 101));
    IntFunction<Ensemble> last =
        count -> {
          Ensemble runs =
              new Ensemble(5, Observers.NONE, i -> Load.of(drives.get(i / 7 % 2), 0.03 + 1e-4 * i));
          for (int i = 131 - count; i < 131; i++) {
            runs.keepTrace(runs.add(i, PAPER.start(0.002 * i, 0.1), 1 + i % 5), i % 3);
          }
          backend.advance(runs);
          return runs;
        };
    Ensemble all = last.apply(131);
    for (int count : new int[] {1, 2, 3, 17, 33}) {
      Ensemble few = last.apply(count);
      for (int i = 0; i < count; i++) {
        assertThat(few.state(i)).containsExactly(all.state(131 - count + i));
        assertThat(few.trace(i)).containsExactly(all.trace(131 - count + i));
      }
    }
    assertThat(Arrays.copyOfRange(all.trace(128), 2, 4))
        .containsExactly(Arrays.copyOf(all.state(128), 2), within(tolerance));
  }

  @Test
  void aRoundedTraceIsTheExactOneInSinglePrecision() {
    List<double[]> traces = new ArrayList<>();
    for (boolean rounded : List.of(false, true)) {
      Ensemble runs =
          Ensemble.under(Load.of(Drive.regular(PAPER, 0.9, 64), 0.04), Observers.MOTION);
      runs.roundTraces(rounded);
      for (int i = 0; i < 9; i++) {
        runs.keepTrace(runs.add(0, PAPER.start(0.02 * i, 0.1), 6), i % 4);
      }
      backend.advance(runs);
      traces.add(
          IntStream.range(0, 9)
              .mapToObj(runs::takeTrace)
              .flatMapToDouble(Arrays::stream)
              .toArray());
    }
    assertThat(traces.get(1))
        .hasSize(24)
        .containsExactly(Arrays.stream(traces.get(0)).map(each -> (float) each).toArray());
  }

  @Test
  void observesALinearOscillatorAsTheClosedFormHasIt() {
    // Y'' + 0.2 Y' + Y = cos t has the steady state 5 sin t, and tangents decay as exp(-0.1 t).
    Absorber linear = Absorber.duffing(0.2, 1, 0);
    Ensemble runs = Ensemble.under(Load.of(Drive.regular(linear, 1, 256), 1), Observers.TANGENT);
    for (int row = 0; row < 2; row++) {
      runs.setTangent(runs.add(0, linear.start(0, 5), 300), new double[] {1, 0});
      runs.keepTrace(row, 150);
    }
    backend.advance(runs);
    Ensemble.Motion motion = runs.motion(1);
    assertThat(motion.power()).isCloseTo(0.2 * 12.5, withinPercentage(0.01));
    assertThat(new double[] {motion.yMin(), motion.yMax()})
        .containsExactly(new double[] {-5, 5}, within(1e-3));
    assertThat(Arrays.copyOf(runs.trace(1), 2)).containsExactly(new double[] {0, 5}, within(1e-3));
    assertThat(
            (runs.exponent(1) * Math.log(2) + Math.log(Matrices.norm(runs.tangent(1))))
                / (600 * Math.PI))
        .isCloseTo(-0.1, within(1e-4));
  }

  @Test
  void tellsCaptureFromDivergenceFromSurvival() {
    CaptureRegion upperWell =
        new CaptureRegion(7, PAPER.start(PAPER.spring().well(), 0), Matrices.identity(5), 1, 1)
            .scaled(0.01);
    Load load = Load.of(Drive.regular(PAPER, 1, 64), 0).stoppingIn(List.of(upperWell));
    Ensemble runs = Ensemble.under(load, Observers.NONE);
    DoubleStream.of(0.13, -0.13, 50).forEach(y -> runs.add(0, PAPER.start(y, 0), 40));
    backend.advance(runs);
    assertThat(IntStream.range(0, 3).map(runs::outcome))
        .containsExactly(7, Ensemble.RUNNING, Ensemble.DIVERGED);
    assertThat(runs.age(0)).isLessThan(5);
    assertThat(runs.age(1)).isEqualTo(40);
  }

  @Test
  void runsStartsOfAGridAsItRunsTheSameRows() {
    Load load = DeviceCheck.known().load();
    Starts grid = new Starts(new Range(-0.25, 0.3, 23), new Range(-0.1, 0.07, 9));
    int[] listed = new SplittableRandom(5).ints(90, 0, grid.size()).toArray();
    for (GridStarts starts : List.of(GridStarts.from(grid, 11, 190), GridStarts.at(grid, listed))) {
      GridRun run = new GridRun(load, starts, 4);
      GridRun.Result expected = run.asRows(backend::advance);
      GridRun.Result found = backend.advance(run);
      assertThat(expected.survivors()).hasSizeBetween(10, starts.count() - 10);
      assertThat(DeviceCheck.difference(found, expected, precision == Precision.F64 ? 0 : 1e-3))
          .isEmpty();
      assertThat(found.longestCapture()).isEqualTo(expected.longestCapture());
    }
  }
}
