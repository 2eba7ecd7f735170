package org.twinwell.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinwell.model.Absorber;
import org.twinwell.study.TileBytes;

class BandTest {
  private static Band band(String sketch) {
    return Band.widest(Sketch.row(1, sketch), edge -> edge).orElseThrow();
  }

  private static double place(double omega) {
    return Math.round((omega - 1) / Sketch.SPACING * 10) / 10.0;
  }

  @ParameterizedTest
  @CsvSource({
    ".LLL.LLLL., 4.5, 8.5, 0",
    ".LLLrLLL., 0.5, 7.5, 1",
    ".LLLrL., 0.5, 3.5, 0",
    ".LLLLRLLL., 0.5, 4.5, 0",
    ".rLLLLLLLr., 1.5, 8.5, 0",
    ".LLL222., 0.5, 3.5, 0",
    ".LLLLrLLLLrrrrLL., 0.5, 9.5, 1",
    ".LLLLrLLLLrrLLLL., 0.5, 15.5, 2"
  })
  void onlyANarrowWindowWithASlightRivalIsBridged(String sketch, double lo, double hi, int rivals) {
    Band band = band(sketch);
    assertThat(List.of(place(band.lo()), place(band.hi()))).containsExactly(lo, hi);
    assertThat(band.rivals()).hasSize(rivals);
    assertThat(band.warnings()).hasSize(Math.min(1, rivals));
  }

  @Test
  void aBridgedWindowIsReported() {
    Band band = band("LLLLLLLrrLLLLLL.");
    Band.Rival rival = band.rivals().get(0);
    assertThat(List.of(place(rival.lo()), place(rival.hi()))).containsExactly(6.5, 8.5);
    assertThat(rival.fraction()).isCloseTo(0.1, within(1e-12));
    assertThat(Arrays.stream(band.slivers()).map(BandTest::place)).containsExactly(7.0, 8.0);
    assertThat(band.isClipped()).isTrue();
  }

  @Test
  void aRowWithoutALoneLargeOrbitHasNoBand() {
    assertThat(Band.widest(Sketch.row(1, "..rRC2"), edge -> edge)).isEmpty();
  }

  @Test
  void aCellSurvivesItsTile() {
    Cell cell = Sketch.row(1, "C").get(0);
    Cell read =
        TileBytes.decode(
            TileBytes.encode(cell::write),
            in -> Cell.read(in, Absorber.duffing(1, -1, 1), cell.survey().wave()));
    assertThat(read)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> a.equals(b), Double.class)
        .isEqualTo(cell);
  }
}
