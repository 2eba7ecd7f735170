package org.twinwell.sea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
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

  private Path zip(String name, byte[] content, int times) throws IOException {
    Path file = folder.resolve("download.nc");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      out.setLevel(1);
      out.putNextEntry(new ZipEntry(name));
      for (int i = 0; i < times; i++) {
        out.write(content);
      }
    }
    return file;
  }

  @Test
  void aZipIsReadUnlessItUnpacksPastTheLimit() throws IOException {
    assertIsTheRecord(Site.read(zip("../waves.csv", CLEAN.getBytes(StandardCharsets.UTF_8), 1), 1));
    Path large = zip("waves.nc", new byte[1 << 20], 513);
    assertThatThrownBy(() -> Site.read(large, 1)).hasMessageContaining("limit of 512 MiB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Hs (ft)\\Te (s),6,8~5,1,1~10,1,1|2.286",
        "Hm0,'(5, 7]','(7, 9]'~'(0, 2]',1,2~'(2, 4]',1,0|1.5",
        "Hs,Te,hour~1,6,3~3,8,1|1.5",
        "Hs,Te,Time (%)~1,6,75~3,8,25|1.5",
        "time,Hs,Te,Hs_qc_agg~2020-01-01,1,6,1~2020-01-02,7,6,4~2020-01-03,2,6,1|1.5",
        "time,Hs,Te,quality~2020-01-01,1,6,good~2020-01-02,7,6,bad~2020-01-03,2,6,good|1.5",
        "time,Hs,Te,Dir (deg, true)~2020-01-01,1,6,9~2020-01-02,9.99,6,9~2020-01-03,2,6,9|1.5",
        "Hs (m),Dominant (peak) wave period (s)~1,6~2,8|1.5",
        "'Hs' 'Te'~1 1.0 6~2 2.0 8|1.5",
        "time,Hs,Te~2020-01-01,1,6~2020-01-02,2,8~Total,3,14|1.5",
        "# In 30 ft of water~Hs,Te~1,6~2,8|1.5"
      },
      quoteCharacter = '`')
  void otherLayoutsGiveTheirMeanHeight(String lines, double height) throws IOException {
    assertThat(Site.read(save(lines.replace('~', '\n').replace('\'', '"')), 1).meanHm0())
        .isCloseTo(height, within(1e-9));
  }

  @Test
  void aUnitAboveTheHeaderIsNotPassedOver() throws IOException {
    Path file = save("# Heights in feet\n" + CLEAN);
    assertThatThrownBy(() -> Site.read(file, 1))
        .hasMessageContainingAll("'Hs' has no unit", "'feet'");
  }

  @Test
  void stationsAreNotMixedInSilence() throws IOException {
    String rows =
        "time,node,Hs,Te\n2020-01-01,a,1,6\n2020-01-01,b,3,6\n2020-01-02,a,1,6\n2020-01-02,b,3,6\n";
    assertThat(Site.read(save(rows), 1, new SiteChoice("b", Map.of())).meanHm0()).isEqualTo(3);
    assertThat(Site.read(save(rows.replace("node", "mooring")), 1).warnings())
        .anyMatch(warning -> warning.contains("more than once"));
  }

  @Test
  void aFarPlaceIsWarnedOf() {
    Path file = Path.of("src/test/resources/sea/era5.nc");
    assertThat(Warning.in(Site.read(file, 1, new SiteChoice("46,-125", Map.of())).warnings()))
        .anyMatch(
            warning ->
                warning.severity() == Warning.Severity.WARNING
                    && warning.message().contains("111 km away"));
  }

  @Test
  void aZeroCrossingPeriodAloneIsConvertedWithAWarning() throws IOException {
    Site site = Site.read(save(CLEAN.replace("Tp", "Tz")), 1);
    // For Pierson and Moskowitz, Te/Tz = Γ(5/4)·π^(1/4). The spectrum's tail is cut.
    assertThat(site.meanTe()).isCloseTo(9 * 1.2067, withinPercentage(1));
    assertThat(site.warnings())
        .anyMatch(warning -> warning.contains("No column is known as an energy"));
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
