package org.twinwell.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinwell.attractor.Attractor;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.Precision;
import org.twinwell.basin.BasinStudy;
import org.twinwell.hydro.Buoy;
import org.twinwell.model.Absorber;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.model.Units;
import org.twinwell.model.WarningCode;
import org.twinwell.model.Wave;
import org.twinwell.motion.Trajectory;
import org.twinwell.result.Result;
import org.twinwell.run.Option;
import org.twinwell.run.Study;
import org.twinwell.sea.LinearAbsorber;
import org.twinwell.sea.SeaState;
import org.twinwell.sea.SeaStudy;
import org.twinwell.sea.WaveSpectrum;
import org.twinwell.study.Settings;

class CoupledDeviceTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("twinwell.root"), "examples");
  private static final Description SPAR = Description.read(EXAMPLES.resolve("spar.toml"));
  private static final Description HEMISPHERE =
      Description.of(
          List.of(
              Part.of("buoy", Map.of("radius", 5)),
              Part.of("spring", Map.of("k1", 1.2e6, "k3", 1.5e6))));
  private static Backend backend;

  @BeforeAll
  static void open() {
    backend = BackendChoice.of(BackendChoice.Kind.SCALAR, Precision.F64).open();
  }

  @AfterAll
  static void close() {
    backend.close();
  }

  /** The attractor that one start reaches, with the wave in SI units. */
  private static Attractor reached(Description device, double amplitude, double omega) {
    Units units = device.units();
    return BasinStudy.of(
            device.absorber(),
            Wave.ofAmplitude(amplitude / units.length(), omega * units.time()),
            new Starts(Range.of(0.1), Range.of(0)))
        .run(backend)
        .attractors()
        .get(0)
        .attractor();
  }

  private static double watts(Description device, double amplitude, double omega) {
    return reached(device, amplitude, omega).power() * device.units().power();
  }

  private static Part coil(double inductance) {
    return Part.of(
        "generator",
        Map.of(
            "kind",
            "electromagnetic",
            "force_constant",
            900,
            "resistance",
            9,
            "coil_resistance",
            1,
            "inductance",
            inductance));
  }

  @ParameterizedTest
  @CsvSource({
    "0.02,0.05,0.025,0.0999,0.7786,1,0.001718745",
    "0.068,0.2,0.09,0.115,0.8,5,0.007010165"
  })
  void givesThePublishedPowersOfThePiezoelectricBeam(
      double loss,
      double theta,
      double coupling,
      double force,
      double omega,
      int period,
      double power) {
    Description beam =
        Description.paper()
            .with("delta1", 0)
            .with("stiffness", -0.5)
            .with("gamma", 0.5)
            .with("delta2", loss)
            .with("theta", theta)
            .with("coupling", coupling);
    Range side = new Range(-2, 2, 4);
    assertThat(
            BasinStudy.of(beam.absorber(), Wave.ofForce(force, omega), new Starts(side, side))
                .run(backend)
                .attractors())
        .anySatisfy(
            share -> {
              assertThat(share.attractor().period()).isEqualTo(period);
              assertThat(share.attractor().power()).isCloseTo(power, withinPercentage(0.01));
            });
  }

  @Test
  void aCoilWithoutInductanceIsADamperThatSharesItsPower() {
    Attractor damper =
        reached(HEMISPHERE.with(Part.of("pto", Map.of("damping", 81_000))), 0.5, 0.9);
    Attractor coil = reached(HEMISPHERE.with(coil(0)), 0.5, 0.9);
    assertThat(coil.strobe()[0]).containsExactly(damper.strobe()[0], within(1e-9));
    assertThat(coil.power()).isCloseTo(0.9 * damper.power(), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "electromagnetic,20",
    "electromagnetic,0.2",
    "electromagnetic,0.001",
    "piezoelectric,0.3",
    "piezoelectric,0.0004"
  })
  void aLinearBuoyWithACircuitHasThePowerOfItsOwnEquations(String kind, double storage) {
    boolean coil = kind.equals("electromagnetic");
    double omega = 1.1;
    Description device =
        HEMISPHERE
            .without(Role.SPRING)
            .with(Part.of("pto", Map.of("damping", 2e4)))
            .with(
                coil
                    ? coil(storage)
                    : Part.of(
                        "generator",
                        Map.of(
                            "kind",
                            kind,
                            "force_constant",
                            90,
                            "resistance",
                            9,
                            "capacitance",
                            storage)));
    // The current in the coil, or the voltage on the piezo, for a unit of velocity.
    Complex follows =
        coil
            ? new Complex(10, omega * storage).reciprocal().multiply(900)
            : new Complex(1 / 9.0, omega * storage).reciprocal().multiply(90);
    Description damped =
        HEMISPHERE.without(Role.SPRING).with(Part.of("pto", Map.of("damping", 2e4)));
    Units units = damped.units();
    Absorber plain = damped.absorber();
    Complex stiffness =
        plain
            .dynamicStiffness(omega * units.time())
            .add(plain.spring().stiffness())
            .multiply(units.force() / units.length())
            .add(follows.multiply(new Complex(0, omega * (coil ? 900 : 90))));
    double speed =
        omega
            * plain.force(Wave.ofAmplitude(0.1, omega * units.time()))
            * units.force()
            / stiffness.norm();
    double load = Math.pow(follows.norm(), 2) * (coil ? 9 : 1 / 9.0);

    assertThat(watts(device, 0.5, omega))
        .isCloseTo((2e4 + load) * speed * speed / 2, withinPercentage(0.1));
    Trajectory motion =
        Trajectory.from(
            device.absorber(),
            Wave.ofAmplitude(0.1, omega * units.time()),
            0,
            0,
            40,
            Settings.DEFAULT);
    double[] volts = motion.voltage();
    assertThat(
            Arrays.stream(volts, volts.length / 2, volts.length).max().orElseThrow()
                * device.units().voltage())
        .isCloseTo(speed * follows.norm() * (coil ? 9 : 1), withinPercentage(0.4));
  }

  @Test
  void aSecondBodyOnAVeryStiffMooringIsTheSeaBed() {
    Description one = HEMISPHERE.with("mass", 1.9e5).with(Part.of("pto", Map.of("damping", 7e4)));
    Description dry = one.with(Part.of("reaction", Map.of("mass", 7e4, "mooring_stiffness", 1e12)));
    assertThat(watts(dry, 0.5, 0.9)).isCloseTo(watts(one, 0.5, 0.9), withinPercentage(0.01));
    Description spar = SPAR.with("k1", 0);
    assertThat(watts(spar.with("reaction.mooring_stiffness", 1e13), 0.5, 0.9))
        .isCloseTo(watts(spar.with(Part.of("reaction", Map.of())), 0.5, 0.9), withinPercentage(1));
  }

  /**
   * The two bodies' displacements for each metre of wave, by solving the file's own equations at
   * each of its frequencies.
   */
  private static Map<Double, Complex[]> solved(double damper) throws IOException {
    Map<Double, Complex[][]> systems = new TreeMap<>();
    double[][] own = {
      {268_000, 0, 1025 * 9.81 * 25 * Math.PI}, {320_000, 1e4, 1025 * 9.81 * 2.5 * Math.PI + 2e4}
    };
    for (String file : List.of("spar.1", "spar.3")) {
      for (String line : Files.readAllLines(EXAMPLES.resolve("spar").resolve(file))) {
        if (line.contains("Made") || line.strip().startsWith("0.0")) {
          continue;
        }
        double[] row =
            Arrays.stream(line.strip().split(" +")).mapToDouble(Double::parseDouble).toArray();
        double omega = 2 * Math.PI / row[0];
        Complex[][] system = systems.computeIfAbsent(omega, any -> new Complex[2][3]);
        int j = (int) row[2] / 6;
        if (file.endsWith("3")) {
          system[j][2] = new Complex(row[5], row[6]).multiply(1025 * 9.81);
        } else {
          int i = (int) row[1] / 6;
          system[i][j] =
              new Complex(-row[3], row[4])
                  .multiply(1025 * omega * omega)
                  .add(
                      i == j
                          ? new Complex(
                              own[i][2] - omega * omega * own[i][0], omega * (own[i][1] + damper))
                          : new Complex(0, -omega * damper));
        }
      }
    }
    Map<Double, Complex[]> motions = new TreeMap<>();
    systems.forEach(
        (omega, z) -> {
          Complex determinant = z[0][0].multiply(z[1][1]).subtract(z[0][1].multiply(z[1][0]));
          motions.put(
              omega,
              new Complex[] {
                z[0][2].multiply(z[1][1]).subtract(z[1][2].multiply(z[0][1])).divide(determinant),
                z[1][2].multiply(z[0][0]).subtract(z[0][2].multiply(z[1][0])).divide(determinant)
              });
        });
    return motions;
  }

  @Test
  void aLinearFloatAndSparMoveAsTheirRawCoefficientsHaveIt() throws IOException {
    Description linear = SPAR.without(Role.SPRING).with("damping", 3e5);
    List<Map.Entry<Double, Complex[]>> waves = List.copyOf(solved(3e5).entrySet());
    for (int index : new int[] {6, 14, 20, 28}) {
      double omega = waves.get(index).getKey();
      Complex[] bodies = waves.get(index).getValue();
      Attractor found = reached(linear, 1, omega);
      assertThat(found.power() * linear.units().power())
          .isCloseTo(
              3e5 * Math.pow(omega * bodies[0].subtract(bodies[1]).norm(), 2) / 2,
              withinPercentage(0.2));
      assertThat(new double[] {5 * found.heaveMax(), 5 * found.reactionMax()})
          .containsExactly(
              new double[] {bodies[0].norm(), bodies[1].norm()}, within(0.01 * bodies[0].norm()));
    }

    // Pierson and Moskowitz's spectrum for 2 m and 8 s, summed over the file's frequencies.
    double peak = 2 * Math.PI / 8;
    double integral =
        waves.stream()
            .mapToDouble(
                wave -> {
                  double omega = wave.getKey();
                  double density =
                      1.25
                          * Math.pow(peak, 4)
                          / Math.pow(omega, 5)
                          * Math.exp(-1.25 * Math.pow(peak / omega, 4));
                  return 0.05
                      * density
                      * 3e5
                      * Math.pow(omega * wave.getValue()[0].subtract(wave.getValue()[1]).norm(), 2);
                })
            .sum();
    assertThat(sea(linear).number("mean_power")).isCloseTo(integral, withinPercentage(0.5));
  }

  @TempDir Path folder;

  private Result sea(Description device) throws IOException {
    return Study.of(Study.Kind.SEA, device)
        .with(Option.HM0, 2)
        .with(Option.TP, 8)
        .with(Option.SPECTRUM, "pm")
        .with(Option.REALIZATIONS, 2)
        .with(Option.OVERWRITE, true)
        .run(backend, folder);
  }

  @Test
  void aRivalKeepsTheCoilAndTunesItsLoad() throws IOException {
    Description device = HEMISPHERE.without(Role.SPRING).with(coil(4));
    Result first = sea(device);
    double load = first.number("linear_best", "resistance");
    double best = first.number("linear_best", "mean_power");
    assertThat(first.number("linear", "mean_power"))
        .isCloseTo(first.number("mean_power"), withinPercentage(0.2));
    assertThat(sea(device.with("resistance", load)).number("mean_power"))
        .isCloseTo(best, withinPercentage(0.2));
    for (double factor : new double[] {0.7, 1.4}) {
      assertThat(sea(device.with("resistance", factor * load)).number("mean_power"))
          .isLessThan(0.998 * best);
    }
  }

  @Test
  void theStartUpOutlastsASlowModeOrSaysSo() throws IOException {
    // Beside so light a damper the inner mass rings for about a thousand seconds.
    Description ringing =
        Description.of(
            List.of(
                Part.of("buoy", Map.of("radius", 4)),
                Part.of("reaction", Map.of("mass", 4e4)),
                Part.of("spring", Map.of("k1", -4e3, "k3", 0)),
                Part.of("pto", Map.of("damping", 120))));
    Result result = sea(ringing);
    assertThat(result.number("mean_power")).isCloseTo(spectral(ringing), withinPercentage(0.3));
    assertThat(result.warnings()).noneMatch(WarningCode.NOT_CONVERGED::marks);
    assertThat(sea(ringing.with("damping", 10)).warnings())
        .anyMatch(WarningCode.NOT_CONVERGED::marks);
  }

  private static double spectral(Description linear) {
    Buoy buoy = linear.compiled().design().buoy();
    SeaStudy study = SeaStudy.of(buoy, List.of(new SeaState(WaveSpectrum.jonswap(8, 1), 2, 8, 1)));
    return LinearAbsorber.of(study).responses(-buoy.k1(), buoy).get(0).power();
  }

  @Test
  void twoBodiesSurviveTheTripToAnExecutor() throws IOException, ClassNotFoundException {
    Buoy buoy = SPAR.compiled().design().buoy();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(buoy);
    }
    Absorber copy =
        ((Buoy) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
            .absorber();
    assertThat(copy.excitation().reaction().orElseThrow().locked(0.6))
        .isEqualTo(buoy.absorber().excitation().reaction().orElseThrow().locked(0.6));
    assertThat(copy.force(Wave.ofAmplitude(1, 0.6)))
        .isEqualTo(buoy.absorber().force(Wave.ofAmplitude(1, 0.6)));
  }
}
