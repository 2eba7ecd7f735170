package org.twinwell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinwell.store.Csv;
import org.twinwell.store.Npy;
import org.twinwell.util.Matrices;
import org.twinwell.util.Text;

class CommandsTest {
  private static final String SMALL = "basins --y -0.3:0.3:24 --v -0.3:0.3:20";
  private static final Path HEMISPHERE = Outcome.ROOT.resolve("examples/hemisphere.toml");
  @TempDir Path folder;

  @Test
  void aLargeGridSaysWhatItInferredAndAgreesWithEveryStart() throws IOException {
    String words =
        "basins --no-plot --amplitude 0.01 --omega 0.9 --y -0.3:0.3:700 --v -0.3:0.3:400";
    Outcome some = run("some", words);
    Outcome all = run("all", words + " --every-start");
    assertThat(some.summary().required("inferred").doubleValue()).isBetween(0.3, 1.0);
    assertThat(some.summary().at("/audit/starts").intValue()).isPositive();
    assertThat(some.out()).contains("inferred", "audit");
    assertThat(all.summary().required("inferred").doubleValue()).isZero();
    try (Npy a = Npy.open(some.folder().resolve("labels.npy"));
        Npy b = Npy.open(all.folder().resolve("labels.npy"))) {
      int differing = 0;
      for (int j = 0; j < a.rows(); j++) {
        double[] first = a.row(j);
        double[] second = b.row(j);
        differing += (int) IntStream.range(0, 700).filter(i -> first[i] != second[i]).count();
      }
      assertThat(differing).isLessThanOrEqualTo(700 * 400 / 10_000);
    }
  }

  @Test
  void aSmallOrbitAcrossTheHumpHasItsOwnNameAndRegime() throws IOException {
    JsonNode attractors =
        Outcome.of(
                folder,
                "basins --no-plot --amplitude 1.20508 --period 4.91139 --y -2:2:32 --v -3:3:32"
                    + " --buoy",
                Outcome.ROOT.resolve("examples/float.toml"))
            .summary()
            .required("attractors");
    assertThat(attractors)
        .extracting(
            a -> Math.round(a.required("power").doubleValue() / 1000),
            a -> a.required("regime").intValue(),
            a -> a.required("survived_periods").isNull())
        .containsExactly(tuple(19L, 1, true), tuple(140L, 2, true));
    assertThat(attractors).extracting(a -> a.required("name").textValue()).doesNotHaveDuplicates();
  }

  @Test
  void aBridgedWindowIsInTheSummary() throws IOException {
    // A rival with under 1% of the starts lives between 0.7335 and 0.7375.
    JsonNode band =
        Outcome.of(folder, "strobe --no-plot --amplitude 0.15 --omega 0.685:0.955:28 --starts 512")
            .summary()
            .required("bandwidth");
    assertThat(band.required("hi").doubleValue() - band.required("lo").doubleValue())
        .isGreaterThan(0.24);
    assertThat(band.required("rivals"))
        .anySatisfy(
            rival -> {
              assertThat(0.735)
                  .isBetween(
                      rival.required("lo").doubleValue(), rival.required("hi").doubleValue());
              assertThat(rival.required("fraction").doubleValue()).isBetween(0.0, 0.15);
            });
  }

  private Outcome run(String name, String words, Object... more) {
    return Outcome.of(folder.resolve(name), words, more);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        SMALL + "|basins",
        "basins --y 0.1 --v 0|basins",
        "simulate --periods 20|simulate",
        "simulate --y 90 --steps-per-period 16|simulate",
        "simulate --force 0 --periods 1|simulate",
        "strobe --omega 0.6:1.3:15 --hysteresis|strobe",
        "strobe --force 0:0.05:5|strobe",
        "map --amplitude 0.02:0.1:4 --period 4:9:5|power",
        "map --amplitude 0.1 --omega 0.7|map",
        "map --amplitude 0.02:0.1:3 --omega 0.6:1.4:4 --gamma 30 --gamma 90|map",
        "branches --omega 0.9:1.3:9|branches",
        "loci --amplitude 0.06:0.1:3 --omega 0.75:1.3:5|loci",
        "hydro|hydro"
      })
  void everyResultIsDrawnAndCanBeDrawnAgain(String words, String picture) throws IOException {
    Outcome outcome = run("result", words);
    assertThat(outcome.summary().properties().stream().map(Map.Entry::getKey))
        .startsWith("format", "command", "version", "parameters", "backend", "work", "warnings");
    assertThat(ImageIO.read(outcome.folder().resolve(picture + ".png").toFile()).getWidth())
        .isGreaterThan(1000);
    assertThat(run("again", "plot --format svg", outcome.folder()).code()).isZero();
    assertThat(folder.resolve("again/" + picture + ".svg"))
        .content(StandardCharsets.UTF_8)
        .contains("<text")
        .endsWith("</svg\n>\n");
  }

  @Test
  void anEarlierResultIsKeptUnlessOverwritten() throws IOException {
    run("a", SMALL + " --no-plot").summary();
    byte[] summary = Files.readAllBytes(folder.resolve("a/summary.json"));
    run("a", SMALL + " --omega 0.7").assertRefused("omega", "--overwrite");
    run("a", SMALL + " --precision f32").assertRefused("precision");
    run("a", SMALL + " --omega 0 --overwrite").assertRefused("--omega");
    assertThat(run("a", SMALL + " --no-plot --threads 1").err()).contains("already");
    assertThat(folder.resolve("a/summary.json")).hasBinaryContent(summary);
    assertThat(
            run("a", SMALL + " --omega 0.7 --overwrite --no-plot")
                .summary()
                .get("parameters")
                .required("omega")
                .doubleValue())
        .isEqualTo(0.7);
  }

  @Test
  void aGermanLocaleChangesNothing() throws IOException {
    Locale usual = Locale.getDefault();
    List<String> outputs = new ArrayList<>();
    for (Locale locale : List.of(Locale.ROOT, Locale.GERMANY)) {
      Locale.setDefault(locale);
      try {
        Outcome outcome = run("de", "strobe --omega 0.7:1.3:4 --overwrite --no-plot");
        outputs.add(
            outcome.out().lines().findFirst().orElseThrow()
                + Files.readString(outcome.folder().resolve("attractors.csv")));
      } finally {
        Locale.setDefault(usual);
      }
    }
    assertThat(outputs.get(1)).isEqualTo(outputs.get(0)).contains("0.7 to 0.82");
  }

  @Test
  void theCommandLineBeatsTheConfiguration() throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("c.toml"),
            "\ufeffAmplitude = 0.2\r\n"
                + "omega = 2\r\n"
                + "no-plot = true\r\n"
                + "y = '0:0.1:2'\r\n"
                + "v = 0\r\n"
                + "[advance]\r\n"
                + "omega = 0.9\r\n"
                + "periods = 1\r\n"
                + "[map]\r\n"
                + "starts = 4\r\n",
            StandardCharsets.UTF_16LE);
    JsonNode parameters =
        run("a", "advance --force 0.04 --steps-per-period 64 --config", config)
            .summary()
            .get("parameters");
    assertThat(parameters.hasNonNull("amplitude")).isFalse();
    byte[] array = Files.readAllBytes(folder.resolve("a/final.npy"));
    assertThat(new String(array, 10, 118, StandardCharsets.US_ASCII))
        .startsWith("{'descr': '<f8', 'fortran_order': False, 'shape': (1, 2, 2), }");
    assertThat(Npy.doubles(Arrays.copyOfRange(array, 128, 160))[2])
        .isCloseTo(
            Csv.read(Outcome.ROOT.resolve("reference/trajectories.csv")).number(0, "y_rk4"),
            within(1e-11));
  }

  @Test
  void aSimulationHasTheClosedFormsPowerVoltageAndSpectrum() throws IOException {
    Outcome outcome =
        run(
            "s",
            "simulate --delta1 0 --gamma 0 --stiffness 1 --delta2 0.5 --theta 2 --force 1 --omega 1"
                + " --periods 60 --steps-per-period 100 --no-plot");
    assertThat(outcome.summary().required("power").doubleValue()).isCloseTo(1, within(1e-5));
    assertThat(outcome.summary().hasNonNull("cwr")).isFalse();
    // Y = 2 sin t, so v = 2·(2 cos t + sin t)/5.
    assertThat(outcome.table("series.csv").number(6000, "voltage")).isCloseTo(0.8, within(1e-5));
    assertThat(outcome.table("spectrum.csv").where("omega", "1.0").number(0, "amplitude"))
        .isCloseTo(2, within(1e-5));
  }

  @Test
  void aHemisphereInMetresGivesTheDimensionlessResultsScaled() throws IOException {
    JsonNode reference =
        new ObjectMapper()
            .readTree(
                Files.readAllBytes(Outcome.ROOT.resolve("reference/basins/large-orbit.json")));
    double inertia = Math.PI * 1025 * 125;
    double time = Math.sqrt(5 / 9.81);
    Path buoy =
        Files.writeString(
            folder.resolve("b.toml"),
            Text.format(
                "[buoy]%nradius = 5%n[spring]%nk1 = %s%nk3 = %s%n[pto]%ndamping = %s%n",
                inertia * 9.81 / 5 * (1 + 0.78 * 0.78),
                50 * inertia * 9.81 / 125,
                0.13 * inertia / time));
    Outcome outcome =
        run(
            "si",
            "basins --y -1.5:1.5:8 --v -2:2:8 --buoy",
            buoy,
            "--amplitude",
            5 * reference.required("amplitude").doubleValue(),
            "--period",
            2 * Math.PI * time / reference.required("omega").doubleValue());
    JsonNode found = outcome.summary().required("attractors").valueStream().toList().get(0);
    JsonNode expected = reference.required("attractors").valueStream().toList().get(0);
    Map.of(
            "power",
            inertia * Math.pow(9.81, 1.5) * Math.sqrt(5),
            "cwr",
            1.0,
            "y_max",
            5.0,
            "lyapunov",
            1 / time)
        .forEach(
            (key, unit) ->
                assertThat(found.required(key).doubleValue())
                    .as(key)
                    .isCloseTo(
                        expected.required(key).doubleValue() * unit, withinPercentage(0.01)));
    assertThat(outcome.out()).contains("Wells at +/-0.5515 m", "gamma 50,");
  }

  @Test
  void aWeakSpringIsMonostableAndSaysSo() throws IOException {
    Path buoy =
        Files.writeString(
            folder.resolve("b.toml"), Files.readString(HEMISPHERE).replace("1.27e6", "2e5"));
    Outcome outcome = run("weak", "basins --y -1:1:4 --v 0 --no-plot --buoy", buoy);
    assertThat(
            outcome
                .summary()
                .required("attractors")
                .valueStream()
                .toList()
                .get(0)
                .required("well")
                .textValue())
        .isEqualTo("single");
    assertThat(outcome.err()).contains("monostable");
  }

  @Test
  void aSiteGivesAnnualEnergyForTheBestDesign() throws IOException {
    Outcome outcome =
        run(
            "sea",
            "sea --damping 5e4:2e5:2 --duration 400 --realizations 2 --buoy",
            Outcome.ROOT.resolve("examples/float.toml"),
            "--site",
            Outcome.ROOT.resolve("examples/site.csv"));
    Csv power = outcome.table("power.csv");
    double kilowattHours = 8.766 * Matrices.dot(power.numbers("weight"), power.numbers("power"));
    assertThat(outcome.summary().required("annual_energy_kwh").doubleValue())
        .isCloseTo(kilowattHours, withinPercentage(1e-6))
        .isEqualTo(
            Arrays.stream(outcome.table("designs.csv").numbers("annual_energy_kwh"))
                .max()
                .orElseThrow());
    assertThat(outcome.folder().resolve("sea.png")).exists();
  }

  @Test
  @Tag("slow")
  void thePaperIsOnePageThatOwnsUpToDisagreements() throws IOException {
    Outcome outcome = run("paper", "paper --cells 12");
    Map<String, Boolean> verdicts =
        outcome
            .summary()
            .required("claims")
            .valueStream()
            .collect(
                Collectors.toMap(
                    claim -> claim.required("paper").textValue(),
                    claim -> claim.required("agrees").booleanValue()));
    assertThat(verdicts)
        .containsEntry("B_L lies around Ω = 1.", false)
        .containsEntry("Deeper wells give more power.", true);
    assertThat(
            Files.readString(outcome.folder().resolve("index.html"))
                .replaceAll("src=\"data:image/png;base64,[^\"]*\"", ""))
        .doesNotContain("${", "src=", "B_L")
        .doesNotContainPattern("href=\"[^#]")
        .contains("our choice", "Errata")
        .contains(
            IntStream.rangeClosed(4, 17).mapToObj(number -> "<b>Figure " + number + ".").toList());
  }
}
