package org.twinwell.sea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinwell.util.Indices;

class MomentsTest {
  @ParameterizedTest
  @CsvSource({"8,1024", "30,4096", "100,4096"})
  void theExpectedCrestIsThatOfRandomRecords(int count, int points) {
    // Equal lines from 3N to 4N cycles in a record of 1 s; each study has four records.
    double[] amplitudes =
        Indices.map(4 * count, line -> line < 3 * count ? 0 : Math.sqrt(2.0 / count));
    double mean = 3.5 * count - 0.5;
    double square = mean * mean + (count * count - 1) / 12.0;
    Moments moments =
        new Moments(
            1, 4 * Math.PI * Math.PI * square, 0, 0, 0, Math.sqrt(1 - mean * mean / square), count);
    double[] largest =
        Indices.map(
            100,
            study ->
                IntStream.range(0, 4)
                    .mapToObj(record -> WaveRecord.synthesise(amplitudes, points, study, record))
                    .flatMapToDouble(Arrays::stream)
                    .map(Math::abs)
                    .max()
                    .orElseThrow());
    assertThat(moments.crest(4))
        .isCloseTo(Arrays.stream(largest).average().orElseThrow(), withinPercentage(4));
  }
}
