package org.twinwell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinwell.backend.Backend;
import org.twinwell.device.Description;
import org.twinwell.device.Part;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.read.HydroFile;
import org.twinwell.result.Result;
import org.twinwell.run.Option;
import org.twinwell.run.Study;
import org.twinwell.store.Csv;
import org.twinwell.util.Indices;

/**
 * Real solver and buoy files, read in place from the folder that {@code -Dtwinwell.corpus} names.
 */
class CorpusTest {
  private static final Path CORPUS = Path.of(System.getProperty("twinwell.corpus", ""));
  @TempDir Path folder;

  @BeforeEach
  void needsTheFiles() {
    assumeTrue(Files.isDirectory(CORPUS.resolve("hydro")), "no corpus was given");
  }

  @ParameterizedTest
  @CsvSource({
    "wamit/sphere/sphere.out,1000,1.4,112167,91120,250363",
    "wamit/sphere/sphere.1,1000,1.4,112167,91120,250363",
    "nemoh/sphere,1000,1.4,113583,91051,249012",
    "capytaine/sphere-2.3.nc,1000,1.4,113621,91617,249548",
    "capytaine/sphere-1.5.nc,1000,1.4,113556,91013,248920",
    "capytaine/wavebot-netcdf4.nc,1025,1.5708,1377.07,721.92,",
    "aqwa/sphere.AH1,1025,1.4504,113080,91417,239730",
    "bemio/sphere.h5,1000,1.4,112200,91118,250390",
    "hams/cylinder/Buoy.1,1000,1.4,2314,752,23441"
  })
  void everySetGivesItsValues(
      String file, double density, double omega, double addedMass, double damping, Double force)
      throws IOException {
    Outcome outcome =
        Outcome.of(
            folder, "hydro --no-plot --density " + density, CORPUS.resolve("hydro").resolve(file));
    Csv table = outcome.table("coefficients.csv");
    int row =
        IntStream.range(0, table.size())
            .filter(i -> Math.abs(table.number(i, "omega") - omega) < 1e-3)
            .findFirst()
            .orElseThrow();
    assertThat(table.number(row, "added_mass")).isCloseTo(addedMass, within(0.6));
    assertThat(table.number(row, "damping")).isCloseTo(damping, within(0.6));
    if (force != null) {
      assertThat(table.number(row, "excitation")).isCloseTo(force, within(0.6));
    }
    JsonNode fit = outcome.summary().get("fit");
    assertThat(fit.required("r2").doubleValue()).isGreaterThanOrEqualTo(0.999);
    assertThat(fit.required("passive").booleanValue()).isTrue();
    assertThat(fit.required("poles").valueStream().toList())
        .allMatch(
            pole ->
                pole.valueStream().mapToDouble(JsonNode::doubleValue).toArray()[0]
                    < -0.2
                        * Math.abs(
                            pole.valueStream().mapToDouble(JsonNode::doubleValue).toArray()[1]));
  }

  @ParameterizedTest
  @CsvSource({
    "wamit/sphere/sphere.out",
    "nemoh/sphere",
    "capytaine/sphere-2.3.nc",
    "capytaine/sphere-1.5.nc",
    "aqwa/sphere.AH1",
    "bemio/sphere.h5",
    "hams/cylinder/Buoy.1"
  })
  void everyFormatsForceLeadsTheWave(String file) {
    // In a long wave the force in phase with the water's velocity is the radiation's damping, and
    // it is positive.
    Coefficients.Sample sample =
        HydroFile.of(CORPUS.resolve("hydro").resolve(file), 1000).read().samples().stream()
            .min(Comparator.comparingDouble(each -> Math.abs(each.omega() - 1)))
            .orElseThrow();
    assertThat(sample.excitation() * Math.sin(sample.phase()) / sample.omega() / sample.damping())
        .isBetween(0.8, 1.5);
  }

  @Test
  void rm3MovesAsItsRawCoefficientsHaveIt() throws IOException {
    Description rm3 =
        Description.of(
            List.of(
                Part.of(
                    "buoy",
                    Map.of(
                        "hydro",
                        CORPUS.resolve("hydro/wamit/rm3/rm3.out"),
                        "body",
                        1,
                        "mass",
                        725_834)),
                Part.of("reaction", Map.of("body", 2, "mass", 886_691)),
                Part.of("water", Map.of("density", 1000))));
    Csv expected = Csv.read(Outcome.ROOT.resolve("reference/devices/rm3.csv"));
    assertThat(expected.size()).isEqualTo(7);
    try (Backend backend = Backend.auto()) {
      for (int row = 0; row < expected.size(); row++) {
        Description device =
            rm3.with("damping", expected.number(row, "damping"))
                .with("k1", expected.number(row, "k1"))
                .with("k3", expected.number(row, "k3"));
        Result result =
            Study.of(Study.Kind.BASINS, device)
                .with(Option.PERIOD, expected.number(row, "period"))
                .with(Option.AMPLITUDE, expected.number(row, "amplitude"))
                .with(Option.Y, 0)
                .with(Option.V, 0)
                .run(backend, folder.resolve("row" + row));
        for (String key : List.of("power", "y_max", "heave_max", "reaction_max")) {
          assertThat(result.number("attractors", "0", key))
              .as(key)
              .isCloseTo(
                  expected.number(row, key),
                  within(
                      0.02 * expected.number(row, key.equals("reaction_max") ? "heave_max" : key)));
        }
      }
    }
  }

  @Test
  void theFourSpheresAgree() throws IOException {
    DoubleSummaryStatistics lo = new DoubleSummaryStatistics();
    DoubleSummaryStatistics hi = new DoubleSummaryStatistics();
    for (String file :
        List.of(
            "wamit/sphere/sphere.out",
            "nemoh/sphere",
            "capytaine/sphere-2.3.nc",
            "capytaine/sphere-1.5.nc")) {
      Path buoy =
          Files.writeString(
              folder.resolve("b.toml"),
              "[buoy]\nhydro = '"
                  + CORPUS.resolve("hydro").resolve(file).toAbsolutePath()
                  + "'\n"
                  + "mass = 261364\n"
                  + "hydrostatic_stiffness = 769965\n"
                  + "[water]\n"
                  + "density = 1000\n"
                  + "[spring]\n"
                  + "k1 = 1.24e6\n"
                  + "k3 = 1.54e6\n"
                  + "[pto]\n"
                  + "damping = 7.1e4\n");
      JsonNode summary =
          Outcome.of(
                  folder.resolve("out"),
                  "strobe --amplitude 0.5 --omega 0.7:1.3:25 --overwrite --no-plot --buoy",
                  buoy)
              .summary();
      assertThat(
              summary.get("parameters").get("buoy").required("added_mass_infinite").doubleValue())
          .isCloseTo(130_859, withinPercentage(2.5));
      lo.accept(summary.get("bandwidth").required("lo").doubleValue());
      hi.accept(summary.get("bandwidth").required("hi").doubleValue());
    }
    assertThat(List.of(lo, hi)).allMatch(edge -> edge.getMax() < 1.02 * edge.getMin());
  }

  @Test
  @Tag("slow")
  void theWaveBotsBandHasOneSmoothUpperEdge() throws IOException {
    Path buoy =
        Files.writeString(
            folder.resolve("b.toml"),
            "[buoy]\nhydro = '"
                + CORPUS.resolve("hydro/capytaine/wavebot-netcdf4.nc").toAbsolutePath()
                + "'\n"
                + """
                mass = 875
                hydrostatic_stiffness = 24460
                [water]
                density = 1025
                [pto]
                damping = 1500
                [[force]]
                kind = "oblique-springs"
                stiffness = 60000
                length = 0.45
                span = 0.3
                """);
    double[] edge =
        Outcome.of(
                folder.resolve("out"),
                "map --no-plot --amplitude 0.05:0.17:13 --omega 1:3.2:45 --buoy",
                buoy)
            .table("bandwidth.csv")
            .numbers("hi");
    assertThat(Indices.map(12, i -> edge[i + 1] - edge[i]))
        .containsOnly(new double[] {0.09}, within(0.08));
  }

  @Test
  void aFilesOtherBodiesAreSaidToBeHeldStill() {
    assertThat(
            Outcome.of(
                    folder,
                    "hydro --no-plot --density 1000 --body float",
                    CORPUS.resolve("hydro/wamit/rm3/rm3.out"))
                .err())
        .contains("Only 'float' moves");
  }

  @Test
  void severalBodiesAreListed() throws IOException {
    Path file = CORPUS.resolve("hydro/wamit/rm3/rm3.out");
    Outcome.of(folder, "hydro --density 1000", file)
        .assertRefused("1 'float'", "2 'spar'", "--body");
    assertThat(
            Outcome.of(folder, "hydro --no-plot --density 1000 --body spar", file)
                .summary()
                .required("hydrostatic_stiffness")
                .doubleValue())
        .isCloseTo(28.238 * 9810, within(1.0));
  }

  @ParameterizedTest
  @CsvSource({
    "ndbc-spectra-2018-01.txt,743,0,3.485,10.489,",
    "46042w1996.txt.gz,8600,112,2.1925,9.557,",
    "46097h201908qc.txt,744,3720,1.1948,,",
    "pacwave_cluster_32.csv,32,0,,,34675"
  })
  void everySeaGivesItsValues(
      String file, int records, int skipped, Double hm0, Double te, Double flux)
      throws IOException {
    JsonNode summary =
        Outcome.of(
                folder,
                "sea --no-plot --realizations 2 --duration 600 --buoy",
                Outcome.ROOT.resolve("examples/hemisphere.toml"),
                "--site",
                CORPUS.resolve("sea").resolve(file))
            .summary();
    JsonNode site = summary.get("site");
    assertThat(
            new double[] {
              site.required("records").doubleValue(), site.required("skipped").doubleValue()
            })
        .containsExactly(records, skipped);
    if (hm0 != null) {
      assertThat(site.required("mean_hm0").doubleValue()).isCloseTo(hm0, within(5e-4));
    }
    if (te != null) {
      assertThat(site.required("mean_te").doubleValue()).isCloseTo(te, within(5e-4));
    }
    if (flux != null) {
      assertThat(summary.required("mean_flux").doubleValue()).isCloseTo(flux, within(0.5));
    }
  }
}
