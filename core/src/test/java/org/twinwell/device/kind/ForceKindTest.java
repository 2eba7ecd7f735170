package org.twinwell.device.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinwell.device.Description;
import org.twinwell.device.Part;
import org.twinwell.device.Role;
import org.twinwell.hydro.Design;
import org.twinwell.util.Indices;

/** Each kind of force, from the keys of a buoy file to its force in N. */
class ForceKindTest {
  private static final Description HULL =
      Description.of(
          List.of(Part.of("buoy", Map.of("radius", 4)), Part.of("pto", Map.of("damping", 1e4))));

  @TempDir Path folder;

  private static void assertGives(
      Part part, Role role, boolean loadsMachinery, DoubleBinaryOperator force) {
    Design design = HULL.with(part).compiled().design();
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 50; i++) {
      double y = random.nextDouble(-2, 2);
      double v = random.nextDouble(-2, 2);
      double expected = force.applyAsDouble(y, v);
      assertThat(design.buoy().force().at(y, v)).isCloseTo(expected, within(1e-3));
      assertThat(design.force(y, v) - 1e4 * v)
          .isCloseTo(loadsMachinery ? expected : 0, within(1e-3));
    }
    assertThat(part.role()).isEqualTo(role);
  }

  @Test
  void drag() {
    assertGives(
        Part.of("drag", Map.of("coefficient", 0.8, "area", 50)),
        Role.LOSS,
        false,
        (y, v) -> 0.5 * 1025 * 0.8 * 50 * v * Math.abs(v));
  }

  @Test
  void endStop() {
    assertGives(
        Part.of("end-stop", Map.of("lower", -0.5, "upper", 1, "stiffness", 1e6)),
        Role.LOSS,
        true,
        (y, v) -> 1e6 * (Math.max(0, y - 1) + Math.min(0, y + 0.5)));
    assertThatThrownBy(
            () ->
                HULL.with(Part.of("end-stop", Map.of("gap", 1, "upper", 1, "stiffness", 1e6)))
                    .absorber())
        .hasMessageContaining("either gap, or lower and upper");
  }

  @Test
  void friction() {
    assertGives(
        Part.of("friction", Map.of("force", 3e3, "velocity", 0.5, "harvest", true)),
        Role.TAKE_OFF,
        true,
        (y, v) -> 3e3 * Math.tanh(v / 0.5));
  }

  @Test
  void obliqueSprings() {
    assertGives(
        Part.of("oblique-springs", Map.of("stiffness", 2e6, "length", 1.5, "span", 1)),
        Role.SPRING,
        true,
        (y, v) -> 2e6 * y * (1 - 1.5 / Math.hypot(y, 1)));
  }

  @Test
  void formula() {
    assertGives(
        Part.of("formula", Map.of("formula", "c*v^3", "c", 700, "role", "loss")),
        Role.LOSS,
        true,
        (y, v) -> 700 * v * v * v);
  }

  @Test
  void table() throws IOException {
    Path file =
        Files.write(
            folder.resolve("rig.csv"),
            Indices.list(41, i -> (i - 20) / 10.0 + "," + 3e4 * (i - 20)));
    assertGives(Part.of("table", Map.of("file", file)), Role.SPRING, true, (y, v) -> 3e5 * y);
  }

  @Test
  void anUnknownKindIsAnsweredWithTheNearest() {
    assertThatThrownBy(() -> Part.of("frction", Map.of())).hasMessageContaining("friction");
  }
}
