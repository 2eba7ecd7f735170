package org.twinwell.basin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.twinwell.attractor.Attractor;
import org.twinwell.attractor.Catalogue;
import org.twinwell.attractor.Drives;
import org.twinwell.attractor.Findings;
import org.twinwell.attractor.Points;
import org.twinwell.attractor.Share;
import org.twinwell.attractor.WaveCase;
import org.twinwell.backend.Precision;
import org.twinwell.model.Absorber;
import org.twinwell.model.Wave;

class TileMergeTest {
  private static final WaveCase WAVE =
      WaveCase.of(new Drives(Absorber.duffing(1, -1, 1), 1, 8), Wave.ofForce(1, 1), Precision.F64);

  private static final Attractor CHAOS =
      new Attractor(
          Attractor.Kind.CHAOTIC,
          0,
          Attractor.Well.BOTH,
          true,
          1,
          1,
          -1,
          1,
          Points.pairs(new SplittableRandom(1).doubles(400).toArray()));

  private static Attractor orbit(double size) {
    return new Attractor(
        Attractor.Kind.PERIODIC,
        1,
        Attractor.Well.BOTH,
        true,
        size,
        -1,
        -size,
        size,
        new double[][] {{size, 0}});
  }

  /** The discovery knows one orbit and chaos. The second tile has attractors of its own. */
  private static TileMerge.Result merged(List<Attractor> own, byte... codes) {
    Catalogue none = Catalogue.empty(WAVE.scale());
    TileMerge merge =
        new TileMerge(
            new Findings(WAVE, none, List.of(orbit(1.5), CHAOS), new short[0], true, none));
    merge.add(
        BasinTile.of(
            new BasinTile(
                    Optional.empty(), true, 0, new Basins.Audit(0, 0), new byte[] {2, 3, 3, 0})
                .bytes()));
    merge.add(
        BasinTile.of(
            new BasinTile(Optional.of(own), true, 0, new Basins.Audit(0, 0), codes).bytes()));
    return merge.finish();
  }

  @Test
  void aLargerOrbitThatOneTileFindsRenamesTheSmallerEverywhere() {
    TileMerge.Result result = merged(List.of(orbit(2), orbit(1.5), CHAOS), new byte[] {2, 3, 4, 4});
    assertThat(result.shares())
        .extracting(share -> share.attractor().name(), Share::fraction)
        .containsExactly(
            tuple("period 1, both wells, smaller", 0.25),
            tuple("period 1, both wells", 0.125),
            tuple("chaotic, both wells", 0.5));
    assertThat(result.labels().get(1)).containsExactly(-2, -1, 1, 0, 2);
  }

  @Test
  void chaosThatOneTileSawEndIsUndecidedEverywhere() {
    TileMerge.Result result = merged(List.of(orbit(1.5)), new byte[] {2, 2, 2, 2});
    assertThat(result.shares()).hasSize(1);
    assertThat(result.undecided()).isEqualTo(0.25);
    assertThat(result.warnings()).anyMatch(warning -> warning.code().equals("undecided"));
  }
}
