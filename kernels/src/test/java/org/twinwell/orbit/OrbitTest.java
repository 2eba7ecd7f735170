package org.twinwell.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.attractor.Regime;
import org.twinwell.attractor.Share;
import org.twinwell.backend.Backend;
import org.twinwell.model.Absorber;
import org.twinwell.model.Radiation;
import org.twinwell.model.Range;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Wave;
import org.twinwell.orbit.Bifurcation.Kind;
import org.twinwell.store.Csv;
import org.twinwell.sweep.Survey;
import org.twinwell.sweep.Sweep;
import org.twinwell.sweep.SweepStudy;
import org.twinwell.sweep.WaveGrid;

class OrbitTest {
  private static final Backend BACKEND = Backend.auto();
  private static final Absorber PAPER = Absorber.paper();
  private static final Path REFERENCE = Path.of(System.getProperty("twinwell.root"), "reference");

  private static final Map<Double, List<String>> LOW_CURVES = new HashMap<>();

  private static double highest(Branches found, Method method, Kind kind, Motion motion) {
    return found.bifurcations().stream()
        .filter(
            b -> !b.remote() && b.method() == method && b.kind() == kind && b.motion() == motion)
        .mapToDouble(b -> b.orbit().wave().omega())
        .max()
        .orElse(Double.NaN);
  }

  private static double[] three(Branches found, Method method) {
    return new double[] {
      highest(found, method, Kind.SYMMETRY_BREAK, Motion.INTER_WELL),
      highest(found, method, Kind.FOLD, Motion.INTER_WELL),
      highest(found, method, Kind.PERIOD_DOUBLING, Motion.INTRA_WELL)
    };
  }

  private static List<Orbit> at(Branches found, Method method, Motion motion, double omega) {
    return found.branches().stream()
        .filter(branch -> branch.method() == method && branch.motion() == motion)
        .flatMap(branch -> branch.orbits().stream())
        .filter(orbit -> Math.abs(orbit.wave().omega() - omega) < 1e-9)
        .sorted(Comparator.comparingDouble(orbit -> -orbit.firstHarmonic()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "0,0.64,0.695,0.995",
    "1,0.71,0.829,1.123",
    "2,,,",
    "3,0.76,0.953,1.229",
    "4,0.80,1.049,1.313"
  })
  void findsTheReferenceBifurcations(int row, Double breaking, Double fold, Double doubling)
      throws IOException {
    Csv table = Csv.read(REFERENCE.resolve("bifurcations.csv"));
    Branches found =
        branches(
            PAPER,
            WaveGrid.ofAmplitudes(
                Range.of(table.number(row, "amplitude")), new Range(0.5, 1.5, 11)));
    assertThat(three(found, Method.EXACT))
        .containsExactly(
            new double[] {
              table.number(row, "symmetry_break"),
              table.number(row, "fold"),
              table.number(row, "period_doubling")
            },
            within(1e-5));
    assertThat(found.warnings()).isEmpty();
    if (breaking != null) {
      assertThat(three(found, Method.ASYMPTOTIC)[0]).isCloseTo(breaking, within(0.01));
      assertThat(three(found, Method.ASYMPTOTIC))
          .usingComparatorWithPrecision(0.002)
          .endsWith(fold, doubling);
    }
    if (row == 1) {
      assertThat(
              new double[] {
                at(found, Method.ASYMPTOTIC, Motion.INTRA_WELL, 1.3).get(0).firstHarmonic(),
                at(found, Method.ASYMPTOTIC, Motion.INTRA_WELL, 1.5).get(0).firstHarmonic(),
                at(found, Method.ASYMPTOTIC, Motion.INTER_WELL, 0.7).get(0).firstHarmonic(),
                at(found, Method.EXACT, Motion.INTER_WELL, 0.7).get(0).firstHarmonic()
              })
          .containsExactly(new double[] {0.0316352, 0.0143029, 0.180160, 0.172238}, within(1e-6));
      assertThat(at(found, Method.EXACT, Motion.INTER_WELL, 0.7))
          .extracting(Orbit::stable)
          .containsExactly(true, false, false);
    }
  }

  @Test
  void findsTheReferenceMultipliers() throws IOException {
    int checked = 0;
    for (File file :
        REFERENCE.resolve("basins").toFile().listFiles((folder, name) -> name.endsWith(".json"))) {
      JsonNode reference = new ObjectMapper().readTree(Files.readAllBytes(file.toPath()));
      Absorber absorber =
          PAPER
              .withSpring(
                  RestoringForce.bistable(
                      reference.required("omega_n").doubleValue(),
                      reference.required("gamma").doubleValue()))
              .withDamping(reference.required("delta2").doubleValue());
      Wave wave =
          Wave.ofAmplitude(
              reference.required("amplitude").doubleValue(),
              reference.required("omega").doubleValue());
      for (JsonNode expected : reference.required("attractors").valueStream().toList()) {
        if (expected.required("period").doubleValue() == 0) {
          continue;
        }

        Orbit orbit =
            Orbit.near(
                    absorber,
                    wave,
                    expected
                        .required("strobe")
                        .valueStream()
                        .map(
                            point ->
                                point.valueStream().mapToDouble(JsonNode::doubleValue).toArray())
                        .toArray(double[][]::new))
                .orElseThrow(
                    () -> new AssertionError(file.getName() + " " + expected.get("id").asText()));
        assertThat(orbit.multiplier())
            .as(file.getName())
            .isCloseTo(expected.required("multiplier").doubleValue(), within(1e-5));
        assertThat(orbit.power())
            .isCloseTo(expected.required("power").doubleValue(), withinPercentage(0.001));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(15);
  }

  @Test
  void theAsymptoticErrorFallsAsTheSquare() {
    double omega0 = Math.sqrt(2) * 0.78;
    double[] errors =
        DoubleStream.of(0.4, 0.2, 0.1)
            .map(
                epsilon -> {
                  double small = epsilon * epsilon;
                  Absorber absorber =
                      new Absorber(
                          PAPER.spring(),
                          PAPER.delta1() * small,
                          PAPER.delta2() * small,
                          1,
                          PAPER.radiation(),
                          PAPER.excitation(),
                          false);
                  double omega = omega0 + 0.2 * small;
                  Branches found =
                      branches(
                          absorber,
                          WaveGrid.ofForces(
                              Range.of(0.02 * small * epsilon),
                              new Range(omega, omega + small, 2)));
                  return at(found, Method.ASYMPTOTIC, Motion.INTRA_WELL, omega)
                              .get(0)
                              .firstHarmonic()
                          / at(found, Method.EXACT, Motion.INTRA_WELL, omega).get(0).firstHarmonic()
                      - 1;
                })
            .toArray();
    assertThat(new double[] {errors[0] / errors[1], errors[1] / errors[2]})
        .containsExactly(new double[] {4, 4}, within(0.4));
  }

  @Test
  void aTorusPointIsWhereTheLinearDampingVanishes() {
    // K(s) = −0.5·s/(s² + s + 4) feeds energy in near ω = 2. A larger orbit stiffens the spring
    // towards that frequency.
    Absorber active =
        new Absorber(
            new RestoringForce(1, 1),
            1,
            0.3,
            1,
            new Radiation(
                new double[][] {{0, 1}, {-4, -1}}, new double[] {0, 1}, new double[] {0, -0.5}),
            PAPER.excitation(),
            false);
    Branches found = branches(active, WaveGrid.ofForces(Range.of(1), new Range(0.8, 4, 3)));
    assertThat(found.bifurcations())
        .filteredOn(b -> b.kind() == Kind.TORUS)
        .isNotEmpty()
        .allSatisfy(b -> assertThat(b.orbit().multiplier()).isCloseTo(1, within(1e-5)));
  }

  @Test
  void aStallKeepsWhatWasFoundAndSaysWhere() {
    // Without damping a linear resonance has no top.
    Branches found =
        branches(Absorber.duffing(0, 1, 0), WaveGrid.ofForces(Range.of(1), new Range(0.5, 2, 4)));
    assertThat(found.warnings())
        .anyMatch(
            warning ->
                warning.contains("exact")
                    && warning.contains("stopped at the dimensionless frequency 1.0"));
    assertThat(at(found, Method.EXACT, Motion.INTRA_WELL, 1.5).get(0).firstHarmonic())
        .isCloseTo(0.8, within(1e-6));
  }

  @Test
  void theExactCurvesAreTheEdgesOfTheMap() {
    Range omega = new Range(0.52, 1.42, 91);
    Range amplitude = new Range(0.06, 0.2, 8);
    Sweep sweep = SweepStudy.of(PAPER, WaveGrid.ofAmplitudes(amplitude, omega)).run(BACKEND);
    List<Locus> curves =
        Loci.of(sweep, 2).curves().stream()
            .filter(curve -> curve.method() == Method.EXACT)
            .toList();
    for (List<Survey> row : sweep.rows()) {
      double level = row.get(0).wave().level();
      int top =
          IntStream.range(0, row.size())
              .filter(i -> Regime.LARGE_ORBIT.isIn(row.get(i).regimes()))
              .max()
              .orElseThrow();
      int bottom =
          IntStream.range(0, top)
              .filter(i -> !Regime.LARGE_ORBIT.isIn(row.get(i).regimes()))
              .max()
              .orElseThrow();
      int doubled =
          IntStream.range(0, row.size())
              .filter(i -> !Regime.ONE_WELL.isIn(row.get(i).regimes()))
              .max()
              .orElseThrow();
      assertThat(crossing(curves, Kind.FOLD, Motion.INTER_WELL, level))
          .isBetween(omega.at(top), omega.at(top + 1));
      assertThat(crossing(curves, Kind.SYMMETRY_BREAK, Motion.INTER_WELL, level))
          .isCloseTo(omega.at(bottom) + 0.005, within(0.01));
      assertThat(crossing(curves, Kind.PERIOD_DOUBLING, Motion.INTRA_WELL, level))
          .isCloseTo(omega.at(doubled) + 0.005, within(0.01));
    }
  }

  private static double crossing(List<Locus> curves, Kind kind, Motion motion, double level) {
    return curves.stream()
        .filter(curve -> curve.kind() == kind && curve.motion() == motion)
        .map(Locus::waves)
        .flatMapToDouble(
            waves ->
                IntStream.range(1, waves.size())
                    .filter(
                        i ->
                            (waves.get(i - 1).level() - level) * (waves.get(i).level() - level)
                                < 1e-12)
                    .mapToDouble(
                        i ->
                            waves.get(i).omega()
                                + (waves.get(i - 1).omega() - waves.get(i).omega())
                                    * (level - waves.get(i).level())
                                    / (waves.get(i - 1).level() - waves.get(i).level())))
        .max()
        .orElseThrow();
  }

  private static Branches branches(Absorber absorber, WaveGrid waves) {
    return Branches.of(SweepStudy.of(absorber, waves).run(BACKEND), 2);
  }

  private static double[] exact(Branches found, Kind kind, int period) {
    return found.bifurcations().stream()
        .filter(b -> b.method() == Method.EXACT && b.kind() == kind && b.orbit().period() == period)
        .filter(b -> period > 1 || b.motion() == Motion.INTRA_WELL)
        .mapToDouble(b -> b.orbit().wave().omega())
        .toArray();
  }

  @Test
  void aClosedBranchThatNoStartReachesIsFound() {
    Branches found =
        branches(PAPER, WaveGrid.ofAmplitudes(Range.of(0.029), new Range(0.3, 1.6, 27)));
    assertThat(exact(found, Kind.FOLD, 1))
        .containsExactly(new double[] {0.695973, 0.407512}, within(2e-6));
    assertThat(exact(found, Kind.PERIOD_DOUBLING, 1))
        .containsExactly(new double[] {0.678820, 0.401323}, within(2e-6));
    assertThat(found.warnings()).isEmpty();
  }

  @Test
  void everyPeriodicAttractorLiesOnAStableStretchAndNoBifurcationStandsTwice() {
    Sweep sweep =
        SweepStudy.of(PAPER, WaveGrid.ofAmplitudes(Range.of(0.1), new Range(0.3, 1.6, 131)))
            .run(BACKEND);
    Branches found = Branches.of(sweep, 2);
    assertThat(found.warnings()).isEmpty();
    Set<Integer> periods = new TreeSet<>();
    for (Survey survey : sweep.surveys()) {
      for (Share share : survey.shares()) {
        int period = share.attractor().period();
        if (period > 0) {
          periods.add(period);
          assertThat(found.branches())
              .as(share.attractor() + " under " + survey.wave())
              .anyMatch(
                  branch ->
                      branch.method() == Method.EXACT
                          && branch.orbits().get(0).period() == period
                          && isStableAt(branch, survey.wave().omega()));
        }
      }
    }
    assertThat(periods).contains(1, 2, 3);
    assertThat(found.bifurcations())
        .extracting(
            b ->
                List.of(
                    b.method(),
                    b.kind(),
                    b.orbit().period(),
                    Math.round(b.orbit().wave().omega() * 1e6),
                    Math.round(b.orbit().firstHarmonic() * 1e5)))
        .doesNotHaveDuplicates();
  }

  /** A stable stretch ends at orbits whose multiplier is 1. */
  private static boolean isStableAt(Branch branch, double omega) {
    List<Orbit> orbits = branch.orbits();
    return IntStream.range(1, orbits.size())
        .anyMatch(
            i ->
                Math.max(orbits.get(i - 1).multiplier(), orbits.get(i).multiplier()) < 1.01
                    && (orbits.get(i - 1).wave().omega() - omega)
                            * (orbits.get(i).wave().omega() - omega)
                        < 1e-10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 90})
  void lociKeepTheirSmallCurvesAtAnyGamma(double gamma) {
    // Amplitudes scale as 1/√γ, so the same curves must appear whichever rows they happen to cross.
    List<String> usual = lowCurves(50);
    assertThat(usual).hasSizeGreaterThan(8);
    assertThat(lowCurves(gamma)).isEqualTo(usual);
  }

  /** The exact curves that reach below A/R = 0.04 at γ = 50. */
  private static List<String> lowCurves(double gamma) {
    return LOW_CURVES.computeIfAbsent(
        gamma,
        key -> {
          Loci loci =
              Loci.of(
                  SweepStudy.of(
                          PAPER.withSpring(RestoringForce.bistable(0.78, gamma)),
                          WaveGrid.ofAmplitudes(
                              new Range(0.005, 0.075, 15), new Range(0.3, 1.2, 31)))
                      .run(BACKEND),
                  2);
          assertThat(loci.warnings()).noneMatch(warning -> warning.contains("stopped"));
          return loci.curves().stream()
              .filter(curve -> curve.method() == Method.EXACT)
              .map(
                  curve ->
                      Map.entry(
                          curve,
                          curve.waves().stream().mapToDouble(Wave::level).min().orElseThrow()
                              * Math.sqrt(gamma / 50)))
              .filter(entry -> entry.getValue() < 0.038)
              .map(entry -> entry.getKey().kind() + " " + Math.round(entry.getValue() * 1000))
              .sorted()
              .toList();
        });
  }

  @Test
  void aDetachedBranchIsFoundFromItsAttractors() {
    // At A/R = 0.034 the resonant orbit coexists with the other at 0.78, on a curve of its own.
    Branches found = branches(PAPER, WaveGrid.ofAmplitudes(Range.of(0.034), new Range(0.7, 1, 31)));
    assertThat(at(found, Method.EXACT, Motion.INTRA_WELL, 0.78))
        .extracting(Orbit::stable)
        .containsExactly(true, false, true);
  }
}
