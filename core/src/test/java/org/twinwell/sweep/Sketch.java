package org.twinwell.sweep;

import java.util.List;
import java.util.stream.IntStream;
import org.twinwell.attractor.Attractor;
import org.twinwell.attractor.Attractor.Well;
import org.twinwell.attractor.Share;
import org.twinwell.model.Wave;

/** Made-up cells of a sweep, one for each letter of a sketch. */
final class Sketch {
  /** The grid's spacing. It is finer than any tolerance, so no edge needs refining. */
  static final double SPACING = 0.001;

  private Sketch() {}

  /**
   * L is B_L alone and 2 is two of them; r has a rival with a tenth of the starts, and R with a
   * fifth; C is B_L beside chaos; a dot is one well. The frequencies begin at 1.
   */
  static List<Cell> row(double level, String sketch) {
    return IntStream.range(0, sketch.length())
        .mapToObj(i -> cell(Wave.ofForce(level, 1 + SPACING * i), sketch.charAt(i)))
        .toList();
  }

  private static Cell cell(Wave wave, char letter) {
    List<Share> shares =
        switch (letter) {
          case 'L' -> List.of(share(1, Well.BOTH, 1));
          case '2' -> List.of(share(1, Well.BOTH, 0.5), share(1, Well.BOTH, 0.5));
          case 'r' -> List.of(share(1, Well.BOTH, 0.9), share(3, Well.BOTH, 0.1));
          case 'R' -> List.of(share(1, Well.BOTH, 0.8), share(3, Well.BOTH, 0.2));
          case 'C' -> List.of(share(1, Well.BOTH, 0.5), share(0, Well.BOTH, 0.5));
          default -> List.of(share(1, Well.UPPER, 1));
        };
    int regimes =
        shares.stream().mapToInt(share -> share.attractor().regime().bit()).distinct().sum();
    return new Cell(
        new Survey(wave, shares, 0, 0, regimes, 1),
        shares.stream().map(any -> new double[2]).toList(),
        true);
  }

  private static Share share(int period, Well well, double fraction) {
    Attractor.Kind kind = period == 0 ? Attractor.Kind.CHAOTIC : Attractor.Kind.PERIODIC;
    return new Share(
        new Attractor(kind, period, well, well == Well.BOTH, 1, -1, -2, 2, new double[][] {{1, 0}}),
        fraction,
        Double.NaN);
  }
}
