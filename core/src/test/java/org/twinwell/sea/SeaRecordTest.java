package org.twinwell.sea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinwell.input.Mangler;
import org.twinwell.model.Warning;
import org.twinwell.util.Text;

/** Time series as they are downloaded. Each holds 1, 2 and 3 m at a peak period of 9 s. */
class SeaRecordTest {
  private static final String CLEAN =
      "time,Hs,Tp,dir\n"
          + "2020-01-01T00:00Z,1.0,9.0,270\n"
          + "2020-01-01T01:00Z,2.0,9.0,270\n"
          + "2020-01-01T02:00Z,-999,-999,270\n"
          + "2020-01-01T03:00Z,3.0,9.0,270\n";
  @TempDir Path folder;

  private Path save(String text) throws IOException {
    return Files.writeString(folder.resolve("site.csv"), text);
  }

  private static void assertIsTheRecord(Site site) {
    assertThat(List.of(site.records(), site.skipped())).containsExactly(3, 1);
    assertThat(site.states())
        .extracting(state -> Text.number(state.hm0(), 5) + " " + Text.number(state.tp(), 5))
        .containsExactly("1 9", "2 9", "3 9");
    assertThat(site.warnings()).anyMatch(note -> note.contains("peak period Tp is"));
  }

  @Test
  void everySpellingGivesTheSameRecord() throws IOException {
    for (String text :
        List.of(
            CLEAN,
            CLEAN.replace("Hs,Tp", "VHM0,VTPK").replace("-999", "NaN"),
            CLEAN
                .replace("Hs,Tp", "Significant Wave Height (m),Peak Period (s)")
                .replace("-999", ""),
            CLEAN.replace("dir\n", "dir\nUTC,m,s,degrees\n").replace("-999", "99.00"),
            CLEAN.replace(',', ';').replace('.', ',').replace("2020-01-01T", "01.01.2020 "),
            CLEAN.replace(',', ' ').replace("2020-01-01T", "1 Jan 2020 "),
            "\ufeff# Station 7\r\n"
                + CLEAN.replaceAll("([^,\n]+)", "\"$1\"").replace("\n", "\r\n"))) {
      assertIsTheRecord(Site.read(save(text), 1));
    }
    Path file = save(CLEAN);
    assertThat(Mangler.mangle(file, 400, () -> Site.read(file, 1))).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"era5.nc,'45,-125'", "copernicus.nc,1", "cdip.nc,''"})
  void netCdfIsUnpackedAndItsPlaceIsAskedFor(String name, String place) throws IOException {
    Path file = Files.copy(Path.of("src/test/resources/sea", name), folder.resolve(name));
    SiteChoice choice = new SiteChoice(place, Map.of());
    assertIsTheRecord(Site.read(file, 1, choice));
    if (!place.isEmpty()) {
      assertThatThrownBy(() -> Site.read(file, 1))
          .hasMessageContainingAll("1 (45, 235)", "2 (44.5, 235)", "`place`");
      assertThat(Site.read(file, 1, new SiteChoice("2", Map.of())).meanHm0())
          .isCloseTo(4, within(1e-6));
    }
    assertThat(Mangler.mangle(file, 200, () -> Site.read(file, 1, choice))).isPositive();
  }

  @Test
  void anUnclearPeriodIsAskedFor() throws IOException {
    Path file = save(CLEAN.replace("Tp", "wave_period"));
    assertThatThrownBy(() -> Site.read(file, 1))
        .hasMessageContainingAll("'wave_period'", "`column`");
    assertIsTheRecord(Site.read(file, 1, new SiteChoice("", Map.of("tp", "wave_period"))));
  }

  @Test
  void aColumnThatMayBeAWeightIsNamed() throws IOException {
    Path file = save("Hs,Tp,n\n1,9,3\n2,9,1\n");
    assertThat(Warning.in(Site.read(file, 1).warnings()))
        .anyMatch(
            warning ->
                warning.severity() == Warning.Severity.WARNING
                    && warning.message().contains("'n' may be a weight"));
    assertThat(Site.read(file, 1, new SiteChoice("", Map.of("weight", "n"))).meanHm0())
        .isEqualTo(1.25);
  }
}
