package org.twinwell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.model.Absorber;
import org.twinwell.store.Csv;

class LawsTest {
  private static final String SMALL = " --y -0.3:0.3:24 --v -0.3:0.3:24 --no-plot --backend scalar";
  @TempDir Path folder;
  private int runs;

  private Outcome run(String words, Object... more) {
    return Outcome.of(folder.resolve("run" + runs++), words, more);
  }

  private static double[] column(Csv table, String name) {
    return IntStream.range(0, table.size()).mapToDouble(row -> table.number(row, name)).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"drag", "lopsided"})
  void findsTheReferencePeriodDoubling(String name) throws IOException {
    JsonNode law =
        new ObjectMapper()
            .readTree(Outcome.ROOT.resolve("reference/laws/" + name + ".json").toFile());
    Outcome found =
        run(
            "branches --omega 0.9:1.5:7 --no-plot --force " + law.get("force"),
            "--law=" + law.get("law").textValue());
    assertThat(
            found
                .summary()
                .get("bifurcations")
                .valueStream()
                .filter(each -> each.get("kind").textValue().contains("doubling"))
                .map(each -> each.get("omega").doubleValue()))
        .anySatisfy(
            omega ->
                assertThat(omega)
                    .isCloseTo(law.get("period_doubling").doubleValue(), within(1e-5)));
    assertThat(found.out() + found.err()).containsOnlyOnce("asymptotic");
  }

  @Test
  void theTypedCubicGivesTheBuiltInAttractors() throws IOException {
    String wave = "basins --amplitude 0.04 --omega 0.55" + SMALL;
    JsonNode builtIn = run(wave).summary().get("attractors");
    // The second is not recognised as a cubic, so it goes the way of any other law.
    for (String law : List.of("-w^2*y+50*y^3", "-w^2*y+50*y*abs(y)^2")) {
      JsonNode typed = run(wave + " --set w=0.78 --law=" + law).summary().get("attractors");
      assertThat(typed).hasSameSizeAs(builtIn);
      for (JsonNode expected : builtIn) {
        assertThat(typed)
            .anySatisfy(
                found -> {
                  for (String key : List.of("period", "well", "wells")) {
                    assertThat(found.get(key)).isEqualTo(expected.required(key));
                  }
                  assertThat(found.get("power").doubleValue())
                      .isCloseTo(expected.get("power").doubleValue(), withinPercentage(0.1));
                  assertThat(found.get("fraction").doubleValue())
                      .isCloseTo(expected.get("fraction").doubleValue(), within(0.01));
                });
      }
    }
  }

  /**
   * The extremes of a sphere's drop in a tank, over the drop: Kramer et al. 2021, Energies 14, 269.
   */
  @Test
  void aSmallDropMatchesTheTankAndALargeOneDiesOutTooSoon() throws IOException {
    assertThat(extremesOfDrop(0.03))
        .containsExactly(new double[] {-0.854, 0.629, -0.455, 0.333}, within(0.02));
    double[] large = extremesOfDrop(0.15);
    assertThat(large[0]).isCloseTo(-0.858, within(0.03));
    // The manual states this miss, which is that of linear radiation.
    assertThat(large[1] / 0.670).isBetween(0.85, 0.9);
  }

  private double[] extremesOfDrop(double drop) throws IOException {
    Path buoy =
        Files.writeString(
            folder.resolve("tank.toml"),
            """
            buoy = {radius = 0.15, mass = 7.056, hydrostatics = "sphere"}
            water = {density = 998.2, gravity = 9.82}
            radiation = {order = "auto"}
            pto = {damping = 0}
            """);
    double[] y =
        column(
            run(
                    "simulate --amplitude 0 --period 1 --periods 2 --steps-per-period 600 --no-plot"
                        + " --overwrite --y "
                        + drop,
                    "--buoy",
                    buoy)
                .table("series.csv"),
            "y");
    return IntStream.range(1, y.length - 1)
        .filter(i -> (y[i] - y[i - 1]) * (y[i + 1] - y[i]) < 0)
        .limit(4)
        .mapToDouble(i -> y[i] / drop)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"linear,1,-0.880,0.641", "linear,5,-4.339,3.178", "sphere,5,-4.196,2.912"})
  void theSphereOfTask10DecaysAsPublished(
      String hydrostatics, double from, double trough, double crest) throws IOException {
    Path buoy =
        Files.writeString(
            folder.resolve("sphere.toml"),
            """
            buoy = {radius = 5.0, mass = 261800, hydrostatics = "%s"}
            water = {density = 1000}
            pto = {damping = 0}
            """
                .formatted(hydrostatics));
    Csv series =
        run(
                "simulate --amplitude 0 --period 6 --periods 2 --steps-per-period 600 --no-plot --y"
                    + " "
                    + from,
                "--buoy",
                buoy)
            .table("series.csv");
    double[] y = column(series, "y");
    int lowest =
        IntStream.range(1, y.length).filter(i -> y[i + 1] > y[i]).findFirst().orElseThrow();
    int highest =
        IntStream.range(lowest, y.length).filter(i -> y[i + 1] < y[i]).findFirst().orElseThrow();
    assertThat(y[lowest]).isCloseTo(trough, withinPercentage(2.5));
    assertThat(y[highest]).isCloseTo(crest, withinPercentage(2.5));
    if (from == 5) {
      assertThat(series.number(lowest, "t"))
          .isCloseTo(hydrostatics.equals("sphere") ? 2.52 : 2.22, withinPercentage(2.5));
    }
    if (hydrostatics.equals("sphere")) {
      assertThat(series.number(highest, "t")).isCloseTo(4.93, withinPercentage(2.5));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2})
  void theWavesWorkIsHarvestedRadiatedOrLost(double amplitude) throws IOException {
    Outcome orbit =
        run(
            "simulate --period 6 --periods 80 --no-plot --amplitude " + amplitude,
            "--buoy",
            Outcome.ROOT.resolve("examples/hydraulic.toml"));
    JsonNode given = orbit.summary().get("parameters");
    int steps = given.get("steps_per_period").intValue();
    double[] y = column(orbit.table("series.csv"), "y");
    double[] v = column(orbit.table("series.csv"), "v");
    int first = v.length - 1 - steps;
    assertThat(y[first + steps]).isCloseTo(y[first], within(1e-6));
    double work = 0;
    double lost = 0;
    for (int i = first; i < first + steps; i++) {
      double stop = 1e7 * Math.max(0, Math.abs(y[i]) - 2);
      work += given.get("force").doubleValue() * Math.cos(2 * Math.PI * i / steps) * v[i] / steps;
      lost +=
          (0.5 * 1025 * 0.5 * 78.5 * v[i] * v[i] + Math.min(stop, 2e5 * Math.abs(v[i])))
              * Math.abs(v[i])
              / steps;
    }
    // Each harmonic of the velocity radiates by the damping at its own frequency.
    double time = given.at("/buoy/time_unit").doubleValue();
    double inertia = 1.5 * given.at("/buoy/mass").doubleValue();
    double radiated = 0;
    for (int harmonic = 1; harmonic < 20; harmonic++) {
      Complex speed = Complex.ZERO;
      for (int i = first; i < first + steps; i++) {
        speed =
            speed.add(
                new Complex(0, 2 * Math.PI * harmonic * i / steps)
                    .exp()
                    .multiply(2 * v[i] / steps));
      }
      double omega = harmonic * 2 * Math.PI / 6 * time;
      double damping =
          Absorber.paper().withDamping(0).dynamicStiffness(omega).getImaginary() / omega;
      radiated += inertia / time * damping * Math.pow(speed.norm(), 2) / 2;
    }
    assertThat(lost).isGreaterThan(0.05 * work);
    assertThat(orbit.summary().get("power").doubleValue() + radiated + lost)
        .isCloseTo(work, withinPercentage(0.1));
  }

  @Test
  void aRunShowsAndStoresItsLaw() throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("run.toml"),
            "law = 'k*y*(y^2 - 0.01)*(y^2 - 0.04)'\nset = ['k=2000']\n");
    Outcome three =
        run(
            "basins --force 0.001 --omega 1 --y -0.25:0.25:24 --v -0.1:0.1:24 --backend scalar",
            "--config",
            config);
    assertThat(three.summary().at("/parameters/set/k").doubleValue()).isEqualTo(2000);
    assertThat(three.summary().get("attractors").findValuesAsText("well"))
        .hasSize(3)
        .doesNotHaveDuplicates()
        .contains("middle");
    assertThat(three.out()).contains("Well 0 at -0.2", "Well 2 at 0.2", "barrier");
    Files.delete(three.folder().resolve("law.png"));
    assertThat(
            Twinwell.run(
                new PrintWriter(new StringWriter()),
                new PrintWriter(new StringWriter()),
                "plot",
                three.folder().toString()))
        .isZero();
    assertThat(three.folder().resolve("law.png")).isNotEmptyFile();
  }

  @Test
  void anEditedTableIsAnotherRun() throws IOException {
    Path table =
        Files.writeString(folder.resolve("rig.csv"), "y,force (kN)\n-2,-8\n-1,-1\n0,0\n1,1\n2,8\n");
    Path buoy =
        Files.writeString(
            folder.resolve("rig.toml"),
            "buoy = {radius = 2}\n"
                + "pto = {damping = 1e4}\n"
                + "force = [{kind = 'table', file = 'rig.csv'}]\n");
    String words = "basins --amplitude 0.2 --period 6" + SMALL;
    Outcome.of(folder.resolve("out"), words, "--buoy", buoy).summary();
    Files.writeString(table, Files.readString(table).replace("\n1,1", "\n1,2"));
    Outcome.of(folder.resolve("out"), words, "--buoy", buoy).assertRefused("different run");
  }

  @Test
  void badLawsAreRefusedInOneLine() {
    run("basins --law=y+*v").assertRefused("--law, column 3");
    run("basins --law=k*y").assertRefused("'k' is not known", "--set");
    run("basins --law=y+1/(y-0.1)").assertRefused("not finite at y = 0.1");
    run("basins --law=y --gamma 3").assertRefused("--law", "--gamma");
  }
}
