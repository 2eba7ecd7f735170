package org.twinwell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinwell.store.Csv;
import org.twinwell.util.Indices;

/** The way from a boundary-element file to a figure. */
class OwnHullTest {
  private static final Path HULL = Outcome.ROOT.resolve("examples/float.csv");
  private static final String LINEAR = "--law=2*y --delta1 0 --delta2 0.3 --force 1 ";
  @TempDir Path folder;

  private Path buoy(String more) throws IOException {
    return Files.writeString(
        folder.resolve("b.toml"),
        "[water]\ndensity = 1025\n[pto]\ndamping = 6e4\n[buoy]\nhydro = '"
            + HULL
            + "'\nmass = 137400\nhydrostatic_stiffness = 5e5\n"
            + more);
  }

  private Outcome run(String words, Object... more) throws IOException {
    return Outcome.of(Files.createTempDirectory(folder, "run"), words, more);
  }

  @Test
  void hydroShowsTheWellsAndPeriodsThatItsCoefficientsGive() throws IOException {
    Outcome hydro = run("hydro --no-plot --buoy", buoy("[spring]\nk1 = 6e5\nk3 = 4e5\n"));
    JsonNode well = hydro.summary().at("/wells/1");
    assertThat(well.get("y").doubleValue()).isCloseTo(0.5, within(1e-9));
    assertThat(well.get("barrier").doubleValue()).isCloseTo(1e10 / 4 / 4e5, within(1e-3));
    double omega = 2 * Math.PI / well.get("natural_period").doubleValue();
    Csv table = hydro.table("coefficients.csv");
    double added =
        table.number(
            Indices.ofLeast(table.size(), i -> Math.abs(table.number(i, "omega") - omega)),
            "added_mass");
    assertThat(omega * omega * (137_400 + added)).isCloseTo(2e5, withinPercentage(2));
    assertThat(hydro.out()).contains("Hydrostatic stiffness: 500000 N/m").doesNotContain("RK4");
  }

  @Test
  void anEstimatedDraftIsCalledOneAndRoutineRepairsTakeOneLine() throws IOException {
    Outcome far =
        run("simulate --no-plot --periods 4 --amplitude 3 --period 5 --y 6 --buoy", buoy(""));
    assertThat(far.err()).contains("past the estimated draft of");
    assertThat(far.out()).containsOnlyOnce("hull's data").doesNotContain("Ogilvie");
    assertThat(far.summary().get("notes").toString()).contains("Ogilvie");
  }

  @Test
  void aLinearOscillatorHasItsAmplitudeAndItsBestFrequency() throws IOException {
    assertThat(
            run("simulate --no-plot " + LINEAR + "--omega 1")
                .summary()
                .get("response_amplitude")
                .doubleValue())
        .isCloseTo(1 / Math.hypot(1, 0.3), withinPercentage(0.2));
    JsonNode best =
        run("map --no-plot " + LINEAR + "--omega [1,1.41421356,2]").summary().get("best");
    assertThat(best.get("column").doubleValue()).isEqualTo(1.41421356);
    assertThat(best.get("power").doubleValue()).isCloseTo(1 / 0.6, withinPercentage(0.1));
  }

  @Test
  void branchesInAmplitudeMeetTheReferenceBifurcations() throws IOException {
    Csv reference =
        Csv.read(Outcome.ROOT.resolve("reference/bifurcations.csv")).where("amplitude", "0.1");
    for (String kind : List.of("symmetry_break", "fold", "period_doubling")) {
      assertThat(
              run("branches --no-plot --amplitude 0.08:0.12:12 --omega "
                      + reference.number(0, kind))
                  .summary()
                  .get("bifurcations")
                  .valueStream())
          .anyMatch(
              found ->
                  found.get("kind").asText().equals(kind.replace('_', '-'))
                      && Math.abs(found.get("amplitude").doubleValue() - 0.1) < 2e-5);
    }
  }

  @Test
  void theRadiationLimitIsHaskindsAndPanelsCanBeChosen() throws IOException {
    Outcome line = run("strobe --no-plot --amplitude 0.5 --omega 1:1.5:3 --buoy", buoy(""));
    // A round body in deep water can take the power of a crest that is g/ω² wide.
    assertThat(line.table("attractors.csv").number(0, "power_limit"))
        .isCloseTo(1025 * Math.pow(9.81, 3) * 0.25 / 4, withinPercentage(1));
    Outcome plot = run("plot --format svg --panels a,power --no-titles --letters", line.folder());
    assertThat(Files.readString(plot.folder().resolve("strobe.svg")))
        .contains("(b)", "radiation limit", "Wave frequency")
        .doesNotContain("(c)", "Lyapunov", "Stroboscopic", "Model:");
    run("plot --panels z", line.folder())
        .assertRefused("(a) Stroboscopic", "(e) Share of the starts", "--picture");
  }

  @Test
  void aChosenPanelExplainsTheMarksThatItDrawsAndNoOthers() throws IOException {
    Outcome line = run("branches --no-plot --amplitude 0.1 --omega 0.8:1.3:12");
    assertThat(
            Files.readString(
                run("plot --format svg", line.folder()).folder().resolve("branches.svg")))
        .contains("period doubling");
    assertThat(
            Files.readString(
                run("plot --format svg --panels power", line.folder())
                    .folder()
                    .resolve("branches.svg")))
        .contains("stable orbit", "chaos")
        .doesNotContain("period doubling");
  }

  @Test
  void anEscapeBetweenDistantRowsIsSaidToBeRough() throws IOException {
    // Under the fainter wave the buoy stays in its well, and under the other it does not.
    assertThat(run("map --no-plot --amplitude 0.005:0.1:2 --omega 0.8:1:2").out())
        .contains("between the rows at 0.005 and 0.1");
  }
}
