package org.twinwell.result.summary;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.attractor.Regime;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/**
 * The one colour and name of each kind of motion. They differ in lightness as well as hue, so
 * colour blindness keeps them apart.
 */
public final class RegimeStyle {
  /** How far the attractors of one kind are spread toward white and toward black. */
  private static final double PALEST = 0.6;

  private static final double DARKEST = 0.12;

  /** Shades tell two small orbits apart. More of them, as in three wells, need other hues. */
  private static final List<Integer> WELLS = List.of(0xefc94c, 0xa8741a, 0xcfe8a8, 0x5f8f3a);

  private RegimeStyle() {}

  /** As 0xRRGGBB. */
  public static int colour(Regime regime) {
    return switch (regime) {
      case ONE_WELL -> 0xefc94c;
      case LARGE_ORBIT -> 0x2f6fb0;
      case ASYMMETRIC -> 0x8fd0f0;
      case SUBHARMONIC -> 0x6b1d45;
      case CHAOTIC -> 0xe4674f;
      case QUASIPERIODIC -> 0x44aa99;
      case UNDECIDED -> 0xcccccc;
      case DIVERGED -> 0x1a1a1a;
    };
  }

  /** The kinds that coexist in a cell of a map. */
  public static List<Regime> parts(int bits) {
    return Stream.of(Regime.values()).filter(regime -> regime.isIn(bits)).toList();
  }

  /** Each attractor has its kind's colour; several of one kind have shades of it. */
  public static List<Integer> colours(List<AttractorEntry> attractors) {
    return Lists.map(
        attractors,
        attractor -> {
          List<Integer> alike =
              attractors.stream()
                  .filter(other -> other.regime() == attractor.regime())
                  .map(AttractorEntry::id)
                  .toList();
          if (regime(attractor) == Regime.SMALL_ORBIT
              && alike.size() > 2
              && alike.size() <= WELLS.size()) {
            return WELLS.get(alike.indexOf(attractor.id()));
          }
          double shade =
              alike.size() == 1
                  ? 0
                  : (PALEST + DARKEST) * alike.indexOf(attractor.id()) / (alike.size() - 1)
                      - DARKEST;
          return mix(colour(regime(attractor)), shade < 0 ? 0 : 0xffffff, Math.abs(shade));
        });
  }

  /** The colour that lies a share of the way from one to another. */
  public static int mix(int from, int to, double share) {
    return IntStream.of(0, 8, 16)
        .map(
            shift ->
                (int)
                        Math.round(
                            (from >> shift & 0xff) * (1 - share) + (to >> shift & 0xff) * share)
                    << shift)
        .sum();
  }

  private static Regime regime(AttractorEntry attractor) {
    return parts(attractor.regime()).stream().findFirst().orElse(Regime.UNDECIDED);
  }

  /** In a few words. */
  public static String words(Regime regime) {
    return switch (regime) {
      case ONE_WELL -> "small orbit";
      case LARGE_ORBIT -> "large orbit";
      case ASYMMETRIC -> "asymmetric orbit";
      case SUBHARMONIC -> "subharmonic";
      case CHAOTIC -> "chaos";
      default -> Text.label(regime);
    };
  }

  /** As a legend has it, under a model with so many wells. */
  public static String name(Regime regime, int wells) {
    return switch (regime) {
      case ONE_WELL -> wells < 2 ? "orbit in the one well" : "$B_r$, $B_n$: small orbit";
      case LARGE_ORBIT -> "$B_L$: large orbit";
      case ASYMMETRIC -> wells > 2 ? "other orbit between wells" : words(regime);
      default -> words(regime);
    };
  }

  public static String name(AttractorEntry attractor, int wells) {
    return regime(attractor) == Regime.LARGE_ORBIT
        ? name(Regime.LARGE_ORBIT, wells) + attractor.name().replaceFirst("^[^,]*,[^,]*", "")
        : attractor.name();
  }
}
