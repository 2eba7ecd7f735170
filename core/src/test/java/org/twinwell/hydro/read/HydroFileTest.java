package org.twinwell.hydro.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.hydro.RadiationFit;
import org.twinwell.input.Mangler;
import org.twinwell.model.BadInputException;

class HydroFileTest {
  @TempDir Path folder;

  private static Coefficients read(Path file) {
    return HydroFile.of(file, Fixtures.DENSITY).read();
  }

  private static void assertIsTheBody(Coefficients read) {
    List<Sample> samples =
        read.samples().stream().sorted(Comparator.comparingDouble(Sample::omega)).toList();
    assertThat(samples)
        .usingRecursiveComparison()
        .ignoringFields("phase", "crossMass", "crossDamping")
        .withEqualsForType((a, b) -> Math.abs(a - b) <= 1e-9 * Math.abs(b), Double.class)
        .isEqualTo(Fixtures.BODY);
  }

  private List<Path> everyFormat() throws IOException {
    return List.of(
        Fixtures.table(folder),
        Fixtures.wamitReport(folder),
        Fixtures.wamitNumbers(folder, s -> 2 * Math.PI / s.omega()),
        Fixtures.nemoh(folder),
        Fixtures.netCdf(folder));
  }

  @Test
  void everyFormatGivesTheSameBody() throws IOException {
    for (Path file : everyFormat()) {
      Coefficients read = read(file);
      assertIsTheBody(read);
      if (!read.format().equals("table")) {
        assertThat(read.statics().stiffness())
            .as(read.format())
            .isCloseTo(Fixtures.STIFFNESS, within(1e-6));
      }
      if (read.format().startsWith("WAMIT")) {
        assertThat(read.statics().addedMassInfinite()).isCloseTo(5000, within(1e-6));
      }
    }
  }

  @Test
  void capytaine3GivesEachBodyItsOwnHydrostatics() {
    Coefficients read = second(Path.of("src/test/resources/hydro/capytaine-3.nc"), Double.NaN);
    assertIsTheBody(read);
    assertThat(List.of(read.statics().mass(), read.statics().draft(), read.statics().stiffness()))
        .containsExactly(4000.0, 1.5, Fixtures.STIFFNESS);
  }

  @Test
  void anAddedMassAtInfinityThatTheDataContradictIsReplaced() throws IOException {
    Path file = Fixtures.wamitNumbers(folder, s -> 2 * Math.PI / s.omega());
    Files.writeString(file, Files.readString(file).replace("0.0 3 3 5.0\n", "0.0 3 3 8.0\n"));
    RadiationFit fit = RadiationFit.of(read(file), RadiationFit.AUTO);
    assertThat(fit.addedMassInfinite()).isCloseTo(5000, withinPercentage(2));
    assertThat(fit.warnings())
        .anyMatch(warning -> warning.contains("8000 kg") && warning.contains("Ogilvie"));
  }

  @Test
  void aTableFarPastItsLimitNamesTheLimit() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("long.csv"), "omega,added_mass,damping\n" + "1,2,3\n".repeat(3_000_000));
    assertThatThrownBy(() -> read(file)).hasMessageContaining("limit of 20000 rows");
  }

  @Test
  void hamsFirstColumnIsToldFromHaskindsRelation() throws IOException {
    for (ToDoubleFunction<Sample> first :
        List.<ToDoubleFunction<Sample>>of(
            Sample::omega,
            s -> s.omega() * s.omega() / 9.81,
            s -> 2 * Math.PI * 9.81 / s.omega() / s.omega())) {
      Coefficients read = read(Fixtures.wamitNumbers(folder, first));
      assertIsTheBody(read);
      assertThat(read.warnings()).anyMatch(warning -> warning.contains("first column"));
    }
  }

  @Test
  void anotherDensityRescalesAndSaysSo() throws IOException {
    Coefficients salty = HydroFile.of(Fixtures.netCdf(folder), 1025).read();
    assertThat(salty.samples().get(0).damping())
        .isCloseTo(1.025 * Fixtures.BODY.get(0).damping(), withinPercentage(1e-9));
    assertThat(salty.warnings()).singleElement().asString().contains("rescaled");
    Path wamit = Fixtures.wamitReport(folder);
    assertThatThrownBy(() -> HydroFile.of(wamit, Double.NaN).read())
        .hasMessageContaining("`density`");
  }

  @Test
  void aTableReadsTheSameHoweverItIsSaved() throws IOException {
    Path file = Fixtures.table(folder);
    String clean = Files.readString(file);
    List<String> shuffled = new ArrayList<>(clean.lines().skip(1).toList());
    Collections.shuffle(shuffled, new Random(1));
    String rich =
        "Run 3, final\r\n\r\nPERIOD [s];Added Mass (t);Damping (kN·s/m);F (kN/m);\r\n"
            + Fixtures.rows(
                s ->
                    (2 * Math.PI / s.omega()
                            + ";"
                            + s.addedMass() / 1e3
                            + ";"
                            + s.damping() / 1e3
                            + ";"
                            + s.excitation() / 1e3
                            + ";\r\n;;;;")
                        .replace('.', ','));
    for (String text :
        List.of(
            "\ufeff" + clean,
            clean.replace(',', '\t'),
            clean.replace(',', ' '),
            "# " + clean,
            clean.toUpperCase(Locale.ROOT),
            clean.replaceAll("([^,\n]+)", "\"$1\""),
            rich,
            "freq,a33,b33,excitation\nrad/s,kg,kg/s,N/m\n" + String.join("\n\n", shuffled))) {
      for (Charset charset :
          List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
        assertIsTheBody(read(Files.writeString(file, text, charset)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "frequency,added_mass,damping~1,2,3|line 1: 'frequency' has no unit",
        "omega,added_mass,damping~1,2,3~2,x,3|line 3: 'x' is not a number",
        "omega,added_mass,damping~1,5,2,5,3,5|line 2: there are 6 cells",
        "omega;added_mass;damping~1;2,500;3|line 2: '2,500' may have",
        "omega;added_mass;damping~0.5;2,5;3|line 2: '2,5' has a decimal comma",
        "omega,added_mass (lb),damping~1,2,3|is not known",
        "omega,added_mass,damping~1,2,3~1,2,4|line 3: this frequency is already given"
      })
  void aDoubtfulTableIsRefusedWithItsLine(String text, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("doubtful.csv"), text.replace('~', '\n'));
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("doubtful.csv", cause);
  }

  @Test
  void damagedFilesGiveAResultOrAClearError() throws IOException {
    for (Path file : everyFormat()) {
      assertThat(Mangler.mangle(file, 300, () -> read(file))).isPositive();
      Mangler.mangle(file, 8, () -> RadiationFit.of(read(file), 2));
    }
    assertThat(Mangler.mangle(folder.resolve("Nemoh.cal"), 300, () -> read(folder))).isPositive();
    Path hdf5 = Fixtures.hdf5(folder);
    assertThat(read(hdf5).samples())
        .extracting(Sample::damping)
        .containsExactlyElementsOf(Fixtures.BODY.stream().map(Sample::damping).toList());
    assertThat(Mangler.mangle(hdf5, 100, () -> read(hdf5))).isPositive();
  }

  private static Coefficients second(Path file, double heading) {
    return new HydroFile(
            file, "2", Double.NaN, Double.NaN, Double.NaN, FirstColumn.AUTO, Double.NaN, heading)
        .read();
  }

  @Test
  void aqwaGivesTheChosenBodyAndHeadingHoweverItIsSaved() throws IOException {
    Path file = Fixtures.aqwa(folder);
    assertThatThrownBy(() -> read(file)).hasMessageContaining("`body`");
    assertThat(second(file, 90).samples().get(3).excitation())
        .isCloseTo(1.5 * Fixtures.BODY.get(3).excitation(), withinPercentage(1e-9));
    String clean = Files.readString(file);
    for (String text :
        List.of(clean.replace("\n", " \r\n"), "\ufeff" + clean.replace(' ', '\t'), clean)) {
      Coefficients read = second(Files.writeString(file, text), Double.NaN);
      assertIsTheBody(read);
      assertThat(List.of(read.statics().stiffness(), read.statics().depth()))
          .containsExactly(Fixtures.STIFFNESS, 500.0);
      assertThat(read.warnings())
          .satisfiesExactly(
              bodies -> assertThat(bodies).contains("Only 'body2' moves"),
              heading -> assertThat(heading).contains("heading of 0", "-90"));
    }
    Sample paired = HydroFile.of(file, Fixtures.DENSITY).ofPair("2", "1").read().samples().get(3);
    assertThat(List.of(paired.crossMass(), paired.crossDamping(), paired.phase()))
        .containsExactly(7.0, 7.0, Math.toRadians(-9));
    assertThat(Mangler.mangle(file, 200, () -> second(file, 0))).isPositive();
  }

  @Test
  void bemioGivesTheSameByFrequencyAndByImpulseResponse() throws IOException {
    Path file = Fixtures.bemio(folder, true);
    assertIsTheBody(second(file, Double.NaN));
    assertThatThrownBy(() -> read(file)).hasMessageContainingAll("'plate'", "`body`");
    assertThat(Mangler.mangle(file, 150, () -> second(file, 0))).isPositive();
    assertThat(second(Fixtures.bemio(folder, false), Double.NaN).samples())
        .usingRecursiveComparison()
        .ignoringFields("phase", "crossMass", "crossDamping")
        .withEqualsForType((a, b) -> Math.abs(a - b) <= 1e-3 * Math.abs(b), Double.class)
        .isEqualTo(Fixtures.BODY);
  }

  @Test
  void capytainesExportReadsAsNemohDoes() throws IOException {
    Path radiation = Fixtures.nemoh(folder);
    for (Path file : List.of(radiation, radiation.resolveSibling("ExcitationForce.tec"))) {
      Files.write(
          file,
          Files.readAllLines(file).stream()
              .map(
                  line -> {
                    String[] words = line.split(" ", 2);
                    return line.startsWith("Zone")
                        ? "Heave"
                        : !Character.isDigit(line.charAt(0))
                            ? "..."
                            : 2 * Math.PI * Double.parseDouble(words[0]) + " " + words[1];
                  })
              .toList());
    }
    assertIsTheBody(read(folder));
    assertThat(Mangler.mangle(radiation, 200, () -> read(folder))).isPositive();
  }
}
