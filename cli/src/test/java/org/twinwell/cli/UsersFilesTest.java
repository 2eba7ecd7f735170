package org.twinwell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinwell.store.Csv;

/** Layouts that users have, slips that they make, and files that they edit. */
class UsersFilesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final String BUOY =
      "[buoy]\nradius = 5\n[spring]\nk1 = 1.27e6\nk3 = 1.58e6\n[pto]\ndamping = 7e4\n";
  private static final String SEA = "sea --no-plot --realizations 2 --duration 500";
  @TempDir Path folder;

  private Path save(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/cases/expected.csv", numLinesToSkip = 1)
  void everyCaseGivesItsValue(String file, String options, String quantity, double value)
      throws IOException {
    Path out = folder.resolve("out");
    double found;
    if (file.startsWith("sea")) {
      Outcome sea =
          Outcome.of(
              out,
              (SEA + " " + Objects.toString(options, "")).strip() + " --buoy",
              save("b.toml", BUOY),
              "--site",
              CASES.resolve(file));
      found =
          quantity.equals("exit")
              ? sea.code()
              : sea.summary().get("site").required(quantity).doubleValue();
    } else {
      Outcome hydro =
          Outcome.of(out, "hydro --no-plot " + Objects.toString(options, ""), CASES.resolve(file));
      Csv table = hydro.table("coefficients.csv");
      int row =
          IntStream.range(0, table.size())
              .filter(i -> Math.abs(table.number(i, "omega") - 0.8) < 1e-3)
              .findFirst()
              .orElseThrow();
      found =
          hydro.summary().has(quantity)
              ? hydro.summary().get(quantity).doubleValue()
              : table.number(row, quantity);
    }
    assertThat(found).isCloseTo(value, withinPercentage(quantity.endsWith("_fit") ? 10 : 0.2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "radius = 5|radius = 5~[water]~density = 1.025|--amplitude 0.1|t/m^3",
        "radius = 5|radius = 5~mass = 268|--amplitude 0.1|in tonnes",
        "1.27e6|1270|--amplitude 0.1|in kN/m",
        "7e4|70|--amplitude 0.1|in kN s/m",
        "5|5|--omega 0.12|in Hz",
        "5|5|--amplitude 100|past breaking",
        "5|5|--y 6|past the draft"
      })
  void aSlipInABuoyIsNamed(String right, String wrong, String options, String words)
      throws IOException {
    Path buoy = save("b.toml", BUOY.replaceFirst(right, wrong.replace('~', '\n')));
    assertThat(
            Outcome.of(
                    folder.resolve("out"),
                    "simulate --no-plot --periods 2 " + options + " --buoy",
                    buoy)
                .err())
        .contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "simulate --periods 1 --stiffness 4e4 --gamma 0|SI units",
        "strobe --omega 0.2:0.01:1.6|0.2:1.6:141",
        "basins --gamma 0.3 --amplitude 0.3 --y -2:2:4 --v -1:1:4|past the draft",
        "map --gamma 0.3 --amplitude 0.2:0.3:2 --omega 0.6:0.7:2|past the draft"
      })
  void aSlipInTheOptionsIsNamed(String command, String words) {
    assertThat(Outcome.of(folder, command + " --no-plot").err()).contains(words);
  }

  /** Each number of each file, and each option, is changed in turn. */
  @Test
  void noChangedInputIsAnsweredFromTheOldResult() throws IOException {
    Path table =
        Files.copy(Outcome.ROOT.resolve("examples/float.csv"), folder.resolve("float.csv"));
    Path buoy =
        Files.copy(Outcome.ROOT.resolve("examples/float.toml"), folder.resolve("float.toml"));
    Path site = save("site.csv", "Hm0,Te,weight,J\n1.5,8,3,9000\n2,7,1,15000\n");
    Supplier<Outcome> sea =
        () -> Outcome.of(folder.resolve("sea"), SEA + " --buoy", buoy, "--site", site);
    Supplier<Outcome> hydro = () -> Outcome.of(folder.resolve("hydro"), "hydro --no-plot", table);
    sea.get().summary();
    hydro.get().summary();
    String row = Pattern.quote(Files.readAllLines(table).get(12));
    changeEachNumber(table, row, hydro);
    changeEachNumber(table, row, sea);
    changeEachNumber(site, "(?m)^1.5.*", sea);
    changeEachNumber(buoy, "(?m)^(?!order)\\w+ = [\\d.e]+", sea);
    for (String option :
        List.of(
            "--seed=2",
            "--k1=7e5",
            "--k3=3e5",
            "--damping=5e4",
            "--spectrum=jonswap",
            "--precision=f32",
            "--column=weight=none")) {
      Outcome.of(folder.resolve("sea"), SEA + " " + option + " --buoy", buoy, "--site", site)
          .assertRefused("--overwrite");
    }
    for (String option : List.of("--order=6", "--density=1000", "--gravity=9.8", "--depth=30")) {
      Outcome.of(folder.resolve("hydro"), "hydro --no-plot " + option, table)
          .assertRefused("--overwrite");
    }
    assertThat(sea.get().err()).contains("already");
  }

  private static void changeEachNumber(Path file, String within, Supplier<Outcome> run)
      throws IOException {
    String text = Files.readString(file);
    List<MatchResult> numbers =
        Pattern.compile(within)
            .matcher(text)
            .results()
            .flatMap(
                part ->
                    Pattern.compile("(?<![\\w.])\\d[\\d.e]*")
                        .matcher(text)
                        .region(part.start(), part.end())
                        .results())
            .toList();
    assertThat(numbers).hasSizeGreaterThan(3);
    for (MatchResult number : numbers) {
      Files.writeString(
          file,
          text.substring(0, number.start())
              + 1.001 * Double.parseDouble(number.group())
              + text.substring(number.end()));
      run.get().assertRefused("--overwrite");
    }
    Files.writeString(file, text);
  }

  @Test
  void plotRefusesATableThatWasCutOrSorted() throws IOException {
    Path out = folder.resolve("out");
    Outcome.of(out, "simulate --no-plot --periods 4").summary();
    List<String> lines = Files.readAllLines(out.resolve("series.csv"));
    List<String> sorted = new ArrayList<>(lines);
    Collections.swap(sorted, 5, 9);
    for (List<String> changed : List.of(lines.subList(0, 50), sorted)) {
      Files.write(out.resolve("series.csv"), changed);
      Outcome.of(folder.resolve("pictures"), "plot", out).assertRefused("series.csv");
    }
  }

  @Test
  void hydroShowsTheFitThatAHemispheresStudiesUse() throws IOException {
    JsonNode summary =
        Outcome.of(folder.resolve("out"), "hydro --no-plot --buoy", save("b.toml", BUOY)).summary();
    assertThat(summary.get("added_mass_infinite").doubleValue())
        .isCloseTo(1025 * Math.PI * 125 / 3, withinPercentage(1e-6));
    // The paper's poles, which sum to -2.4, in rad/s.
    assertThat(
            summary
                .get("fit")
                .get("poles")
                .valueStream()
                .mapToDouble(pole -> pole.get(0).doubleValue())
                .sum())
        .isCloseTo(-2.4 * Math.sqrt(9.81 / 5), within(1e-6));
  }
}
