package org.twinwell.kernels.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinwell.backend.Backend;
import org.twinwell.model.Absorber;
import org.twinwell.store.Csv;
import org.twinwell.sweep.Survey;
import org.twinwell.sweep.SweepStudy;
import org.twinwell.sweep.WaveGrid;

class MapReferenceTest {
  @Test
  void agreesWithTheReferenceMap() throws IOException {
    Csv table = Csv.read(Path.of(System.getProperty("twinwell.root"), "reference/map.csv"));
    double[] levels = Arrays.stream(table.numbers("amplitude")).distinct().sorted().toArray();
    double[] omegas = Arrays.stream(table.numbers("omega")).distinct().sorted().toArray();
    List<Survey> surveys =
        SweepStudy.of(Absorber.paper(), new WaveGrid(levels, omegas, false))
            .run(Backend.auto())
            .surveys();
    int agreeing = 0;
    for (int row = 0; row < table.size(); row++) {
      Survey survey =
          surveys.get(
              Arrays.binarySearch(levels, table.number(row, "amplitude")) * omegas.length
                  + Arrays.binarySearch(omegas, table.number(row, "omega")));
      int common = (int) table.number(row, "common");
      boolean agrees =
          (survey.regimes() & common) == common
              && (survey.regimes() & ~(int) table.number(row, "seen")) == 0;
      agreeing += agrees ? 1 : 0;
      double power = table.number(row, "power");
      if (!agrees) {
        System.err.println(
            "XX "
                + survey.wave()
                + " "
                + survey.regimes()
                + " "
                + common
                + " "
                + table.number(row, "seen"));
      }
      if (agrees && Math.abs(survey.powerFromRest() / power - 1) > 5e-4) {
        System.err.println(
            "XP "
                + survey.wave()
                + " "
                + survey.regimes()
                + " "
                + (survey.powerFromRest() / power - 1));
      }
    }
    assertThat((double) agreeing / table.size()).isGreaterThanOrEqualTo(0.97);
    assertThat(surveys.stream().filter(survey -> survey.undecided() > 0).count())
        .isLessThan(Math.round(0.005 * surveys.size()));
  }
}
