package org.twinwell.sweep;

import java.util.List;
import org.twinwell.attractor.Attractor;
import org.twinwell.attractor.Naming;
import org.twinwell.attractor.Share;
import org.twinwell.model.Wave;
import org.twinwell.util.Lists;

/**
 * What became of the starts under one wave.
 *
 * @param shares the attractors, in {@link Attractor#ORDER}
 * @param undecided the fraction of starts that did not settle
 * @param diverged the fraction that ran away
 * @param regimes the sum of the {@link org.twinwell.attractor.Regime} bits that coexist
 * @param powerFromRest the power of the attractor that the start (0, 0) reaches; NaN if it reaches
 *     none
 */
public record Survey(
    Wave wave,
    List<Share> shares,
    double undecided,
    double diverged,
    int regimes,
    double powerFromRest) {
  /**
   * The attractors' powers weighted by their shares of the decided starts; NaN if there are none.
   */
  public double expectedPower() {
    double sum = 0;
    double weight = 0;
    for (Share share : shares) {
      sum += share.fraction() * share.attractor().power();
      weight += share.fraction();
    }
    return sum / weight;
  }

  /** How many attractors there are, with a mirror pair counted once. */
  public int coexisting() {
    return Naming.withoutTwins(Lists.map(shares, Share::attractor)).size();
  }

  /** Whether any attractor crosses between the wells. */
  public boolean escapes() {
    return shares.stream().anyMatch(share -> share.attractor().well() == Attractor.Well.BOTH);
  }
}
