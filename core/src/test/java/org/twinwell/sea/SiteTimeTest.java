package org.twinwell.sea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;

/** What the times of records do to their weights, and to the trust in an annual energy. */
class SiteTimeTest {
  private static final LocalDateTime START = LocalDateTime.of(2019, 1, 1, 0, 0);
  @TempDir Path folder;

  private Site read(String spelling, IntStream hours, IntToDoubleFunction height)
      throws IOException {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(spelling, Locale.ENGLISH);
    return Site.read(
        Files.writeString(
            folder.resolve("site.csv"),
            hours
                .mapToObj(
                    hour ->
                        format.format(START.plusHours(hour))
                            + ","
                            + height.applyAsDouble(hour)
                            + ",8\n")
                .collect(Collectors.joining("", "time,Hs,Te\n", ""))),
        1);
  }

  private static List<String> doubts(Site site) {
    return Warning.in(site.warnings()).stream()
        .filter(WarningCode.PART_OF_YEAR::marks)
        .map(Warning::message)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM-dd'T'HH:mm'Z'",
        "dd.MM.yyyy HH:mm",
        "M/d/yyyy h:mm a",
        "d MMM yyyy HH:mm",
        "yyyyMMddHH",
        "yyyyMMdd.HHmmss",
        "yyyy-MM-dd-HH"
      })
  void aWholeYearNeedsNoWarning(String spelling) throws IOException {
    Site site = read(spelling, IntStream.range(0, 1460).map(i -> 6 * i), hour -> 2);
    assertThat(site.span()).isEqualTo("2019-01-01T00:00/2019-12-31T18:00");
    assertThat(doubts(site)).isEmpty();
  }

  @Test
  void aRecordIsNotStretchedOverAGap() throws IOException {
    Site site =
        read(
            "yyyy-MM-dd HH:mm",
            IntStream.range(0, 1000).filter(hour -> hour < 10 || hour >= 990),
            hour -> hour < 10 ? 1 : 3);
    assertThat(site.meanHm0()).isCloseTo(2, within(1e-9));
    assertThat(doubts(site)).singleElement().asString().contains("only 41.7 days");
  }

  @Test
  void stormsThatAreSampledMoreOftenCountForTheirTimeAlone() throws IOException {
    Site site =
        read(
            "yyyy-MM-dd HH:mm",
            IntStream.range(0, 120).filter(hour -> hour % 6 == 0 || (hour > 48 && hour < 72)),
            hour -> hour >= 48 && hour < 72 ? 6 : 1);
    assertThat(site.meanHm0()).isCloseTo(2, within(1e-9));
  }

  @Test
  void twoWintersAndOneSummerAreUneven() throws IOException {
    assertThat(
            doubts(
                read("yyyy-MM-dd HH:mm", IntStream.range(0, 455).map(day -> 24 * day), hour -> 2)))
        .singleElement()
        .asString()
        .contains("unevenly", "from January hold 40%");
  }
}
