package org.twinwell.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinwell.model.BadInputException;
import org.twinwell.model.WarningCode;
import org.twinwell.store.Json;

class StructureTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("twinwell.root"), "examples");
  private static final Description INNER = Description.read(EXAMPLES.resolve("inner-mass.toml"));
  private static final Description SPAR = Description.read(EXAMPLES.resolve("spar.toml"));
  @TempDir Path folder;

  private static void assertRefused(Description device, String words) {
    assertThatThrownBy(device::absorber)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void refusesWhatCannotFloatOrBeStated() {
    assertRefused(INNER.with("reaction.mass", 1.4e5), "would sink the hull");
    assertRefused(SPAR.with(Part.of("reaction", Map.of("body", "plate"))), "it has no 'plate'");
    assertRefused(SPAR.with(Part.of("reaction", Map.of("body", 1))), "both name the body");
    assertRefused(
        INNER.with(Part.of("reaction", Map.of("body", 2))),
        "must come from the hull's boundary-element file");
    assertRefused(
        SPAR.with(Part.of("drag", Map.of("coefficient", 1, "area", 9))), "on the hull alone");
    assertRefused(
        INNER.with(Part.of("buoy", Map.of("radius", 4, "hydrostatics", "sphere"))),
        "on the hull alone");
    assertRefused(INNER.without(Role.SPRING), "nothing holds the second body");
    assertRefused(INNER.with("hydrostatic_stiffness", 0), "nothing holds the device");
    assertThatThrownBy(() -> Part.of("generator", Map.of("force_constant", 9)))
        .hasMessageContaining("give it kind");
    assertThatThrownBy(() -> Part.of("generator", Map.of("kind", "piezoelectrik")))
        .hasMessageContaining("did you mean piezoelectric");
    assertThat(INNER.with("mass", 1.37e5).warnings())
        .anyMatch(each -> each.message().contains("would not float"));
  }

  @Test
  void aHullWeighsWhatItDisplacesLessItsInnerMass() {
    double displaced = 2 * Math.PI / 3 * 1025 * 64;
    assertThat(INNER.value("mass")).isCloseTo(displaced - 45_000, withinPercentage(1e-9));
    double hull = 1.5 * displaced - 45_000;
    assertThat(INNER.units().mass())
        .isCloseTo(hull * 45_000 / (hull + 45_000), withinPercentage(1e-6));
    assertThat(INNER.parameters())
        .extracting(Parameter::name)
        .contains("mass", "reaction.mass", "mooring_stiffness", "reaction.viscous_damping");
  }

  @Test
  void aWrittenFileGivesTheSameDevice() throws IOException {
    for (Description device :
        List.of(SPAR, INNER, Description.read(EXAMPLES.resolve("direct-drive.toml")))) {
      device.write(folder.resolve("copy.toml"));
      assertThat(Json.bytes(Description.read(folder.resolve("copy.toml")).compiled().summary()))
          .isEqualTo(Json.bytes(device.compiled().summary()));
    }
  }

  private Description sparWith(String file, UnaryOperator<Stream<String>> edit) throws IOException {
    for (String name : List.of("spar.1", "spar.3", "spar.hst")) {
      Stream<String> lines = Files.readAllLines(EXAMPLES.resolve("spar").resolve(name)).stream();
      Files.write(
          Files.createDirectories(folder.resolve("spar")).resolve(name),
          (name.equals(file) ? edit.apply(lines) : lines).toList());
    }
    return Description.read(
        Files.writeString(
            folder.resolve("spar.toml"), Files.readString(EXAMPLES.resolve("spar.toml"))));
  }

  @Test
  void saysWhatAFileLacksAndWhenTheFitIsPoor() throws IOException {
    assertThat(
            sparWith("spar.1", lines -> lines.filter(line -> !line.matches(".*( 3 +9 | 9 +3 ).*")))
                .warnings())
        .anyMatch(each -> each.message().contains("no cross terms"));
    assertRefused(sparWith("spar.3", lines -> lines.limit(0)), "wave force with its phase");
    assertThat(SPAR.warnings()).noneMatch(WarningCode.POOR_FIT::marks);
    assertThat(SPAR.with(Part.of("radiation", Map.of("order", 2))).warnings())
        .anyMatch(each -> each.message().contains("two bodies is poor"));
  }

  @Test
  void keepsANarrowPeakOfTwoBodiesAndBridgesOnlyANegativeOne() throws IOException {
    // At 1 rad/s the file has a damping of 88.55 over rho and omega.
    Function<String, UnaryOperator<Stream<String>>> with =
        value -> lines -> lines.map(line -> line.replace("8.855149E+01", value));
    double smooth = resistance(SPAR);
    Description peaked = sparWith("spar.1", with.apply("1.8E+02"));
    assertThat(peaked.warnings()).anyMatch(each -> each.message().contains("They are kept"));
    assertThat(resistance(peaked)).isGreaterThan(1.5 * smooth);
    Description negative = sparWith("spar.1", with.apply("-9E+01"));
    assertThat(negative.warnings()).anyMatch(WarningCode.DATA_REPAIRED::marks);
    assertThat(resistance(negative)).isCloseTo(smooth, withinPercentage(1));
    assertThat(SPAR.with("reaction.mass", 320).warnings()).anyMatch(WarningCode.UNIT_SLIP::marks);
  }

  /** The real part of the reduced impedance at 1 rad/s. */
  private static double resistance(Description device) {
    return device.structure().reduction().radiation(device.units().time()).getReal();
  }

  @Test
  void aLawMayStillHaveAConstantCalledCoupling() {
    Description law =
        Description.ofLaw("coupling*y + y^3", Map.of("coupling", 1.0)).with("coupling", 4);
    assertThat(law.absorber().spring().stiffness()).isEqualTo(4);
    assertThat(law.with("model.coupling", 0.1).absorber().dimension())
        .isEqualTo(law.absorber().dimension() + 1);
  }
}
