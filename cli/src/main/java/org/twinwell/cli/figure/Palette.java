package org.twinwell.cli.figure;

import java.awt.Color;
import java.util.List;
import org.twinwell.attractor.Regime;
import org.twinwell.result.summary.AttractorEntry;
import org.twinwell.result.summary.RegimeStyle;
import org.twinwell.util.Lists;

/** Colours that stay apart under colour blindness: Okabe and Ito's set, and viridis. */
public final class Palette {
  public static final Color BLUE = new Color(0x0072b2);
  public static final Color ORANGE = new Color(0xe69f00);

  public static final Color PURPLE = new Color(0xcc79a7);
  public static final Color SKY = new Color(0x56b4e9);
  public static final Color RED = new Color(0xd55e00);

  public static final Color GREEN = new Color(0x009e73);
  public static final Color GREY = new Color(0x999999);
  public static final Color INK = new Color(0x1a1a1a);

  private static final int[] VIRIDIS = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };

  /** From loss through no change to gain: ColorBrewer's brown to teal. */
  private static final int[] DIVERGING = {
    0x8c510a, 0xd8b365, 0xf6e8c3, 0xf5f5f5, 0xc7eae5, 0x5ab4ac, 0x01665e
  };

  private Palette() {}

  public static Color of(Regime regime) {
    return new Color(RegimeStyle.colour(regime));
  }

  public static List<Color> of(List<AttractorEntry> attractors) {
    return Lists.map(RegimeStyle.colours(attractors), Color::new);
  }

  /** A colour for a value from 0 to 1; grey for NaN. */
  public static Color scale(double value) {
    return along(VIRIDIS, value);
  }

  /** A colour for a share from 0 to 1, on a scale with a neutral middle. */
  public static Color diverging(double value) {
    return along(DIVERGING, value);
  }

  private static Color along(int[] colours, double value) {
    if (Double.isNaN(value)) {
      return GREY;
    }
    double at = Math.max(0, Math.min(1, value)) * (colours.length - 1);
    int below = Math.min((int) at, colours.length - 2);
    return mix(new Color(colours[below]), new Color(colours[below + 1]), at - below);
  }

  public static Color mix(Color from, Color to, double share) {
    return new Color(RegimeStyle.mix(from.getRGB(), to.getRGB(), share));
  }
}
