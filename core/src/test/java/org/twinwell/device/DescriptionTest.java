package org.twinwell.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.input.Mangler;
import org.twinwell.model.Absorber;
import org.twinwell.model.BadInputException;
import org.twinwell.model.Warning;

class DescriptionTest {
  private static final Path EXAMPLES = Path.of("../examples");

  @TempDir Path folder;

  private static Description example(String name) {
    return Description.read(EXAMPLES.resolve(name + ".toml"));
  }

  private Description typed(String text) throws IOException {
    return Description.read(Files.writeString(folder.resolve("typed.toml"), text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hemisphere", "float", "hydraulic", "magnetic", "oblique"})
  void whatIsWrittenReadsBackAsTheSameBuoyFromAnotherFolder(String name) throws IOException {
    Description buoy = example(name);
    SplittableRandom random = new SplittableRandom(1);
    for (Parameter parameter : buoy.parameters()) {
      if (parameter.role() != Role.HULL && buoy.value(parameter.name()) > 0) {
        buoy =
            buoy.with(parameter.name(), buoy.value(parameter.name()) * random.nextDouble(1, 1.1));
      }
    }
    buoy.write(folder.resolve("copy.toml"));
    Description copy = Description.read(folder.resolve("copy.toml"));
    assertThat(copy.toml()).isEqualTo(buoy.toml());
    assertThat(copy.parameters()).isEqualTo(buoy.parameters());
    assertThat(copy.units()).isEqualTo(buoy.units());
    assertThat(force(copy)).isEqualTo(force(buoy)).isNotEqualTo(force(example(name)));
  }

  private static double force(Description buoy) {
    return buoy.absorber().spring().at(0.3, 0.2) + 0.2 * buoy.absorber().delta2();
  }

  @Test
  void aNameStaysTextInTheFile() throws IOException {
    String name = "a\"\n[pto]\ndamping = 1 # \\ é\t'";
    example("hemisphere")
        .with(Part.of("drag", Map.of("name", name, "coefficient", 1, "area", 2)))
        .write(folder.resolve("named.toml"));
    Description read = Description.read(folder.resolve("named.toml"));
    assertThat(read.parts()).extracting(Part::name).endsWith(name);
    assertThat(read.value("damping")).isEqualTo(7.3e4);
    assertThat(read.parameters()).allMatch(each -> each.name().matches("[\\w.-]+"));
  }

  @Test
  void theHemisphereAtFullSizeIsThePapersModel() {
    Absorber absorber = example("hemisphere").absorber();
    assertThat(absorber.delta1()).isCloseTo(2.0 / 3, within(1e-12));
    assertThat(absorber.delta2()).isCloseTo(0.13, withinPercentage(1));
    assertThat(absorber.spring().gamma()).isCloseTo(50, withinPercentage(1));
    assertThat(Description.paper().absorber()).isEqualTo(Absorber.paper());
  }

  @Test
  void parametersHaveUnitsAndRolesAndTheHullGivesWhatIsNotStated() {
    Description buoy = example("hydraulic");
    assertThat(buoy.parameters())
        .contains(
            new Parameter("k3", "N/m^3", Role.SPRING),
            new Parameter("stops.gap", "m", Role.LOSS),
            new Parameter("piston.force", "N", Role.TAKE_OFF),
            new Parameter("mass", "kg", Role.HULL));
    assertThat(buoy.value("mass")).isCloseTo(1025 * 2 * Math.PI / 3 * 125, withinPercentage(1e-9));
    assertThat(buoy.with("stops.gap", 1.5).value("stops.gap")).isEqualTo(1.5);
    assertThat(buoy.value("stops.gap")).isEqualTo(2);
    assertThat(buoy.without(Role.LOSS).parts())
        .extracting(Part::name)
        .containsExactly("buoy", "spring", "piston");
  }

  @Test
  void forcesOfOneNameAreToldApartByTheirPlace() {
    Part drag = Part.of("drag", Map.of("coefficient", 1, "area", 2));
    Description buoy = example("oblique").with(drag).with(drag).with("drag-3.area", 9);
    assertThat(List.of(buoy.value("drag-2.area"), buoy.value("drag-3.area")))
        .containsExactly(2.0, 9.0);
    assertThatThrownBy(() -> buoy.value("drag.area"))
        .hasMessageContaining("drag-2.area, drag-3.area");
  }

  @Test
  void aLawsConstantIsAParameterEvenIfTheModelOrATableHasItsName() {
    Description law =
        Description.ofLaw("omega*y + delta2*y^3", Map.of("omega", 2.0, "delta2", 5.0));
    assertThat(law.parameters())
        .extracting(Parameter::name)
        .contains("omega_set", "set.delta2", "model.delta2");
    Absorber absorber =
        law.with("omega", 3).with("set.delta2", 7).with("model.delta2", 0.2).absorber();
    assertThat(absorber.spring().at(2, 0)).isEqualTo(3 * 2 + 7 * 8);
    assertThat(absorber.delta2()).isEqualTo(0.2);
    assertThatThrownBy(law::toml).hasMessageContaining("dimensionless");
  }

  @Test
  void badInputIsRefusedWhereItStands() {
    assertThatThrownBy(() -> typed("[buoy]\nradius = 5\n[pto]\ndampng = 3\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("line 4", "damping");
    assertThatThrownBy(() -> typed("[water]\ndensity = 1000\n"))
        .hasMessageContaining("one of radius and hydro");
    assertThatThrownBy(() -> example("hemisphere").with("damping", -1))
        .hasMessageContaining("0 or more");
    assertThatThrownBy(() -> example("hemisphere").with("k1", Double.NaN))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> example("hemisphere").with("k2", 1)).hasMessageContaining("k1, k3");
    assertThatThrownBy(() -> Part.of("table", Map.of("file", "a\0b")))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void aFileIsWrittenIntoANewFolderButNotOverOne() throws IOException {
    example("oblique").write(folder.resolve("new/buoy.toml"));
    assertThat(Description.read(folder.resolve("new/buoy.toml")).value("springs.span"))
        .isEqualTo(1);
    assertThatThrownBy(() -> example("oblique").write(folder.resolve("new")))
        .hasMessageContaining("is a folder");
  }

  @Test
  void whatCannotBeLeftOutIsRefused() {
    assertThatThrownBy(() -> example("oblique").without(Role.HULL))
        .hasMessageContaining("needs its hull");
    assertThatThrownBy(() -> example("oblique").without(null))
        .isInstanceOf(NullPointerException.class);
    assertThatThrownBy(() -> Description.ofLaw(null, Map.of()))
        .isInstanceOf(NullPointerException.class);
  }

  @Test
  void aMangledFileIsReadOrRefused() throws IOException {
    Path file = Files.copy(EXAMPLES.resolve("hydraulic.toml"), folder.resolve("buoy.toml"));
    assertThat(Mangler.mangle(file, 200, () -> Description.read(file).absorber())).isPositive();
  }

  @Test
  void slipsOfUnitsHaveTheirCodes() {
    Description buoy = example("hemisphere");
    assertThat(buoy.warnings()).isEmpty();
    assertThat(buoy.with("mass", 268).warnings()).extracting(Warning::code).contains("unit-slip");
    assertThat(buoy.with("k1", 5e5).warnings())
        .extracting(Warning::code)
        .containsExactly("one-well");
  }
}
