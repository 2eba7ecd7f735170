package org.twinwell.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.twinwell.attractor.Attractor;
import org.twinwell.attractor.Share;

/** Follows attractors along a sweep, so that each keeps one id for as long as it lasts. */
public final class Lineage {
  // A change beyond this, in units of the motion's size, is a jump to another attractor.
  private static final double FARTHEST = 0.7;

  private Lineage() {}

  private record Link(int earlier, int later, double cost) {}

  /**
   * For each survey of a line, the id of each of its shares. Ids count up in order of first
   * appearance.
   */
  public static List<int[]> ids(List<Survey> line) {
    List<int[]> all = new ArrayList<>();
    List<Share> earlier = List.of();
    int[] earlierIds = {};
    int next = 0;
    for (Survey survey : line) {
      int[] ids = new int[survey.shares().size()];
      Arrays.fill(ids, -1);
      BitSet taken = new BitSet();
      for (Link link : links(earlier, survey.shares(), survey.wave().omega())) {
        if (ids[link.later] < 0 && !taken.get(link.earlier)) {
          ids[link.later] = earlierIds[link.earlier];
          taken.set(link.earlier);
        }
      }
      for (int i = 0; i < ids.length; i++) {
        ids[i] = ids[i] < 0 ? next++ : ids[i];
      }
      all.add(ids);
      earlier = survey.shares();
      earlierIds = ids;
    }
    return all;
  }

  private static List<Link> links(List<Share> earlier, List<Share> later, double omega) {
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < earlier.size(); i++) {
      for (int j = 0; j < later.size(); j++) {
        links.add(
            new Link(i, j, cost(earlier.get(i).attractor(), later.get(j).attractor(), omega)));
      }
    }
    links.removeIf(link -> !(link.cost < FARTHEST));
    links.sort(Comparator.comparingDouble(Link::cost));
    return links;
  }

  private static double cost(Attractor a, Attractor b, double omega) {
    if (a.kind() != b.kind()
        || a.period() != b.period()
        || !a.wells().equals(b.wells())
        || (a.period() > 0 && a.symmetric() != b.symmetric())) {
      return Double.POSITIVE_INFINITY;
    }
    double size =
        Math.max(Math.max(-a.yMin(), a.yMax()), Math.max(-b.yMin(), b.yMax())) + Double.MIN_NORMAL;
    double extent = Math.abs(a.yMin() - b.yMin()) + Math.abs(a.yMax() - b.yMax());
    // The phase turns fast through a resonance, so it counts for less than the extent.
    double[] point = b.strobe()[0];
    double phase =
        a.period() == 0
            ? 0
            : Arrays.stream(a.strobe())
                .mapToDouble(own -> Math.hypot(own[0] - point[0], (own[1] - point[1]) / omega))
                .min()
                .orElse(0);
    return (extent + 0.3 * phase) / size;
  }
}
