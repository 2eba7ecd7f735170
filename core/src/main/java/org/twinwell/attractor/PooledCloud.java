package org.twinwell.attractor;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.twinwell.backend.Ensemble;
import org.twinwell.util.Lists;

/** An aperiodic attractor as a catalogue holds it: the measurements whose clouds meet. */
record PooledCloud(List<Part> parts) implements Serializable {
  /** One image of a measurement: 0 for the motion itself, 1 for its mirror image. */
  record Part(Candidate.Aperiodic sample, int side) implements Serializable {
    Candidate.Image image() {
      return sample.images().get(side);
    }

    Ensemble.Motion motion() {
      return side == 1 && sample.mirrored() ? sample.motion().mirrored() : sample.motion();
    }
  }

  /** Pools measurements. If two clouds meet, so do their mirror images. */
  static List<PooledCloud> of(List<Candidate.Aperiodic> samples) {
    // Part 2i is sample i and part 2i + 1 its image, so a part's image is its number xor 1.
    List<Part> parts = new ArrayList<>();
    samples.forEach(sample -> parts.addAll(List.of(new Part(sample, 0), new Part(sample, 1))));
    int[] pool = IntStream.range(0, parts.size()).toArray();
    for (int a = 0; a < pool.length; a++) {
      for (int b = 0; b < a; b++) {
        boolean halves = b == (a ^ 1) && !parts.get(a).sample.mirrored();
        if (pool[a] != pool[b]
            && (halves || parts.get(a).image().cloud().meets(parts.get(b).image().cloud()))) {
          join(pool, a, b);
          join(pool, a ^ 1, b ^ 1);
        }
      }
    }
    Map<Integer, List<Part>> pools = new TreeMap<>();
    for (int i = 0; i < pool.length; i++) {
      pools.computeIfAbsent(pool[i], key -> new ArrayList<>()).add(parts.get(i));
    }
    return pools.values().stream().map(members -> new PooledCloud(List.copyOf(members))).toList();
  }

  private static void join(int[] pool, int a, int b) {
    int kept = Math.min(pool[a], pool[b]);
    int dropped = Math.max(pool[a], pool[b]);
    Arrays.setAll(pool, i -> pool[i] == dropped ? kept : pool[i]);
  }

  /** Whether most points of a trace lie on it. */
  boolean holds(double[] trace) {
    int hits = 0;
    for (int at = 0; at < trace.length; at += 2) {
      for (Part part : parts) {
        if (part.image().cloud().contains(trace, at)) {
          hits++;
          break;
        }
      }
    }
    return 2 * hits >= Cloud.MAJORITY * trace.length;
  }

  /** Whether it has taken in another. */
  boolean includes(PooledCloud other) {
    return parts.stream()
        .anyMatch(part -> Arrays.equals(part.image().states().get(0), other.state()));
  }

  double[] state() {
    return parts.get(0).image().states().get(0);
  }

  double[] lastPoints(int count) {
    return Points.last(
        Points.join(Lists.map(parts, part -> Points.last(part.image().cloud().points(), count))),
        count);
  }

  boolean chaotic() {
    return parts.stream().anyMatch(part -> part.sample.chaotic());
  }

  boolean symmetric() {
    return parts.get(0).sample.mirrored() && samples().size() < parts.size();
  }

  long survived() {
    return samples().stream().mapToLong(Candidate.Aperiodic::survived).sum();
  }

  double lyapunov() {
    return mean(Candidate.Aperiodic::lyapunov);
  }

  Ensemble.Motion motion() {
    double yMin = Lists.min(parts, part -> part.motion().yMin()).orElseThrow();
    double yMax = Lists.max(parts, part -> part.motion().yMax()).orElseThrow();
    return new Ensemble.Motion(mean(sample -> sample.motion().power()), yMin, yMax);
  }

  /** Weighted by the length of each measurement. */
  private double mean(ToDoubleFunction<Candidate.Aperiodic> value) {
    double sum = 0;
    for (Candidate.Aperiodic sample : samples()) {
      sum += value.applyAsDouble(sample) * sample.survived();
    }
    return sum / survived();
  }

  private List<Candidate.Aperiodic> samples() {
    return parts.stream().map(Part::sample).distinct().toList();
  }
}
