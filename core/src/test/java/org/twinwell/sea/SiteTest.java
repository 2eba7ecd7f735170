package org.twinwell.sea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.input.Mangler;
import org.twinwell.util.Matrices;
import org.twinwell.util.Text;

class SiteTest {
  private static final String SPECTRA =
      "YY MM DD hh .05 .10 .15\n"
          + "96 01 01 00 0 5 0\n"
          + "96 01 01 01 999.00 999.00 999.00\n"
          + "96 01 01 02 0 125 0\n";
  private static final String WEATHER =
      "#YY MM DD hh mm WSPD WVHT DPD\n"
          + "#yr mo dy hr mn m/s m sec\n"
          + "2019 08 01 00 00 3 1.00 8\n"
          + "2019 08 01 00 10 3 99.00 99.00\n"
          + "2019 08 01 00 20 3 MM MM\n"
          + "2019 08 01 00 30 3 2.00 10\n";
  private static final String LIST = ",Te,Hm0,weights\n0,8,1,3\n1,10,2.5,1\n";
  private static final String SCATTER = "Hm0\\Te,8,10\n1,3,0\n2.5,,1\n";
  @TempDir Path folder;

  private Site read(String text) throws IOException {
    return Site.read(Files.writeString(folder.resolve("site"), text), 1);
  }

  @Test
  void readsSpectraGzippedAndKeepsDensitiesAbove99() throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("site")))) {
      out.write(SPECTRA.getBytes(StandardCharsets.US_ASCII));
    }
    Site site = Site.read(folder.resolve("site"), 1);
    assertThat(List.of(site.records(), site.skipped())).containsExactly(2, 1);
    assertThat(site.states())
        .extracting(state -> Text.number(state.hm0()) + " " + Text.number(state.shape().te()))
        .containsExactly("2 10", "10 10");
  }

  @Test
  void skipsWeatherRowsWithoutWaves() throws IOException {
    Site site = read(WEATHER);
    assertThat(List.of(site.records(), site.skipped(), site.meanHm0()))
        .isEqualTo(List.of(2, 2, 1.5));
    assertThat(site.states().get(1).tp()).isCloseTo(10, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LIST,
        SCATTER,
        "Site A\r\nHS (m);TE (s);Probability (%)\r\n\r\n2,5;10;25\r\n1;8;75\r\n",
        "Te \\ Hm0\t1\t2.5\tTotal\n8\t3\t\t3\n10\t\t1\t1\nTotal\t3\t1\t4\n",
        "Hs/Te,8,10,Grand Total\n1,3,,3\n2.5,,1,1\nGrand Total,3,1,4\n",
        "Hs/Te,8,10,All\n1,3,0,3\n2.5,0,1,1\nAll,3,1,4\nMean,1.5,0.5,2\n",
        "Count of Hm0,Te,,\nHm0,8,10,Total Result\n1,3,,3\n2.5,,1,1\nTotal Result,3,1,4\n",
        "Anzahl von Hs;Hs (m);;\n"
            + "Te (s);1;2,5;Gesamtergebnis\n"
            + "8;3;;3\n"
            + "10;;1;1\n"
            + "Gesamtergebnis;3;1;4\n",
        "Hs/Te;7-9;9-11\n0,5-1,5;75%;\n2-3;;25%\n"
      })
  void listsAndScatterTablesSayTheSame(String text) throws IOException {
    assertThat(read(text).states())
        .extracting(
            state -> state.hm0() + " " + Text.number(state.shape().te(), 9) + " " + state.weight())
        .containsExactly("1.0 8 0.75", "2.5 10 0.25");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Count of Hm0,Tp,\nHm0,8,10\n1,3,\n2.5,,1\n",
        "Count of Hm0,Hm0,\nTp,1,2.5\n8,3,\n10,,1\n",
        "Hours by Hs and Tp\nRow Labels,8,10\n1,3,\n2.5,,1\n"
      })
  void aPeakPeriodThatIsNamedAboveTheTableIsNoEnergyPeriod(String text) throws IOException {
    assertThat(read(text).states())
        .extracting(state -> state.hm0() + " " + Text.number(state.tp(), 9) + " " + state.weight())
        .containsExactly("1.0 8 0.75", "2.5 10 0.25");
  }

  @Test
  void aLastColumnWithoutAPeriodIsRefusedUnlessItIsTheSum() {
    assertThatThrownBy(() -> read("Hm0/Te,8,10,Others\n1,3,,7\n2.5,,1,2\n"))
        .hasMessageContaining("'Others' is not a number");
  }

  @Test
  void poolingKeepsTheFlux() throws IOException {
    double[][] seas =
        Stream.generate(new SplittableRandom(2)::split)
            .limit(2000)
            .map(random -> new double[] {random.nextDouble(0.2, 4), random.nextDouble(5, 12)})
            .toArray(double[][]::new);
    Site site =
        read(
            "Hm0,Te\n"
                + Arrays.stream(seas)
                    .map(sea -> sea[0] + "," + sea[1])
                    .collect(Collectors.joining("\n")));
    assertThat(site.states()).hasSizeLessThan(60);
    assertThat(
            site.states().stream()
                .mapToDouble(state -> state.weight() * state.flux(64 * Math.PI, 1))
                .sum())
        .isCloseTo(
            Arrays.stream(seas)
                .mapToDouble(sea -> sea[0] * sea[0] * sea[1])
                .average()
                .orElseThrow(),
            withinPercentage(1e-6));
  }

  @Test
  void damagedFilesGiveAResultOrAClearError() throws IOException {
    for (String text : List.of(SPECTRA, WEATHER, LIST, SCATTER)) {
      Path file = Files.writeString(folder.resolve("site"), text);
      assertThat(Mangler.mangle(file, 400, () -> Site.read(file, 1))).isPositive();
    }
  }

  @Test
  void aRecordHasItsHeightAndDoesNotRepeat() {
    // Pierson–Moskowitz has Te/Tp = Γ(5/4)/1.25^¼.
    assertThat(WaveSpectrum.jonswap(10, 1).te()).isCloseTo(8.572, within(0.003));
    double[] record =
        WaveRecord.synthesise(WaveSpectrum.jonswap(9, 3.3).lines(1800, 2048), 4096, 1, 0);
    assertThat(4 * Matrices.norm(record) / 64).isCloseTo(1, withinPercentage(1));
    for (int lag = 200; lag <= 2048; lag++) {
      int shift = lag;
      assertThat(
              IntStream.range(0, 4096)
                      .mapToDouble(i -> record[i] * record[(i + shift) % 4096])
                      .sum()
                  / Matrices.dot(record, record))
          .isLessThan(0.5);
    }
    assertThat(WaveRecord.synthesise(WaveSpectrum.jonswap(9, 3.3).lines(1800, 2048), 4096, 1, 1))
        .isNotEqualTo(record);
  }
}
