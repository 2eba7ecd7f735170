package org.twinwell.cli.view;

import java.awt.Color;
import java.util.Map;
import org.twinwell.attractor.Regime;
import org.twinwell.cli.figure.Palette;

/** The colour and name of each kind of motion, and of their mixtures. */
final class RegimeStyle {
  // The mixtures that fill most maps get colours of their own.
  private static final Map<Integer, Color> MIXTURES =
      Map.of(
          3,
          Palette.GREEN,
          18,
          new Color(0x882255),
          10,
          new Color(0x332288),
          9,
          new Color(0xddcc77),
          17,
          new Color(0xf4a582),
          5,
          new Color(0x999933),
          24,
          new Color(0x8c3b00),
          12,
          new Color(0xaa4499),
          20,
          new Color(0xee99aa),
          11,
          new Color(0x117733));

  private RegimeStyle() {}

  static Color colour(Regime regime) {
    return switch (regime) {
      case ONE_WELL -> Palette.SKY;
      case LARGE_ORBIT -> Palette.BLUE;
      case ASYMMETRIC -> Palette.PURPLE;
      case SUBHARMONIC -> Palette.ORANGE;
      case CHAOTIC -> Palette.RED;
      case QUASIPERIODIC -> Palette.YELLOW;
      case UNDECIDED -> Palette.GREY;
      case DIVERGED -> Palette.INK;
    };
  }

  /** The colour of a cell of a map. */
  static Color colour(int bits) {
    Color blend = Color.WHITE;
    int parts = 0;
    for (Regime regime : Regime.values()) {
      if (regime.isIn(bits)) {
        blend = Palette.mix(blend, colour(regime), 1.0 / ++parts);
      }
    }
    return MIXTURES.getOrDefault(bits, blend);
  }

  static String name(Regime regime) {
    return switch (regime) {
      case ONE_WELL -> "B_r, B_n: period 1 in one well";
      case LARGE_ORBIT -> "B_L: period 1 across both";
      case ASYMMETRIC -> "asymmetric across both";
      case SUBHARMONIC -> "nT: longer period";
      case CHAOTIC -> "CH: chaos";
      case QUASIPERIODIC -> "QP: quasiperiodic";
      default -> regime.symbol();
    };
  }
}
