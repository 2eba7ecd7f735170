package org.twinwell.attractor;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.backend.Ensemble;
import org.twinwell.model.Internal;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/**
 * The attractors known under one wave. It is immutable. A label is an index into its periodic
 * orbits followed by its clouds.
 *
 * <p>{@link #admit} keeps these rules:
 *
 * <ul>
 *   <li>No attractor stands twice. Clouds that meet are one, and their measurements are pooled.
 *   <li>Where the law is odd, each attractor stands with its mirror image.
 *   <li>An aperiodic verdict stands only if it was reached beside every periodic attractor, and if
 *       no transient was seen to lie on its cloud.
 *   <li>The order of admission does not change the result, below {@link #MOST_ATTRACTORS}.
 * </ul>
 *
 * @param regions each carries its orbit's label
 * @param clouds the samples that stand, pooled
 * @param longestTransient the greatest age at which a start was captured
 */
@Internal
public record Catalogue(
    StateScale scale,
    List<PeriodicOrbit> orbits,
    List<CaptureRegion> regions,
    List<Candidate.Aperiodic> samples,
    List<Candidate.Transient> transients,
    List<PooledCloud> clouds,
    int longestTransient)
    implements Serializable {
  /** The most attractors under one wave. Starts that go to further ones stay undecided. */
  public static final int MOST_ATTRACTORS = 250;

  /** The label of a start that no attractor explains. */
  public static final int UNDECIDED = -1;

  /** The label of a start that ran away. */
  public static final int DIVERGED = Ensemble.DIVERGED;

  private static Catalogue of(
      StateScale scale,
      List<PeriodicOrbit> orbits,
      List<Candidate.Aperiodic> samples,
      List<Candidate.Transient> transients,
      int longestTransient) {
    List<CaptureRegion> regions =
        Indices.list(orbits.size(), label -> orbits.get(label).region().labelled(label));
    List<PooledCloud> clouds =
        samples.isEmpty()
            ? List.of()
            : PooledCloud.of(
                Lists.filter(samples, sample -> sample.stands(orbits.size(), transients)));
    return new Catalogue(
        scale,
        orbits,
        List.copyOf(regions),
        List.copyOf(samples),
        List.copyOf(transients),
        clouds,
        longestTransient);
  }

  public static Catalogue empty(StateScale scale) {
    return of(scale, List.of(), List.of(), List.of(), 0);
  }

  Catalogue admit(Candidate candidate) {
    List<PeriodicOrbit> newOrbits = new ArrayList<>(orbits);
    List<Candidate.Aperiodic> newSamples = new ArrayList<>(samples);
    List<Candidate.Transient> newTransients = new ArrayList<>(transients);
    if (candidate instanceof Candidate.Periodic periodic) {
      periodic.images().forEach(orbit -> place(orbit, newOrbits));
      newOrbits.sort(PeriodicOrbit.ORDER);
    } else if (candidate instanceof Candidate.Aperiodic sample) {
      if (samples.stream()
          .allMatch(known -> Candidate.Aperiodic.ORDER.compare(known, sample) != 0)) {
        newSamples.add(sample);
      }
      newSamples.sort(Candidate.Aperiodic.ORDER);
    } else {
      newTransients.add((Candidate.Transient) candidate);
    }
    Catalogue next =
        of(
            scale,
            Collections.unmodifiableList(newOrbits),
            newSamples,
            newTransients,
            longestTransient);
    return next.size() > MOST_ATTRACTORS ? this : next;
  }

  /** Of two finds of one orbit, the first in their own order stays. */
  private void place(PeriodicOrbit orbit, List<PeriodicOrbit> list) {
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i).cycle().isSameAs(orbit.cycle(), scale)) {
        if (PeriodicOrbit.ORDER.compare(orbit, list.get(i)) < 0) {
          list.set(i, orbit);
        }
        return;
      }
    }
    list.add(orbit);
  }

  /** This catalogue, having seen a start captured at this age. */
  Catalogue withCaptureAt(int age) {
    return age > longestTransient
        ? new Catalogue(scale, orbits, regions, samples, transients, clouds, age)
        : this;
  }

  /** Its periodic orbits alone. At another step they are still good guesses; the rest is not. */
  Catalogue onlyOrbits() {
    return of(scale, orbits, List.of(), List.of(), 0);
  }

  /** Its transients alone. */
  Catalogue onlyTransients() {
    return of(scale, List.of(), List.of(), transients, 0);
  }

  /** The label of a cycle, or {@link #UNDECIDED} if it is new. */
  int labelOf(Cycle cycle) {
    int label = Indices.first(orbits.size(), i -> orbits.get(i).cycle().isSameAs(cycle, scale));
    return label < 0 ? UNDECIDED : label;
  }

  /** The label of the cloud that a trace lies on, or {@link #UNDECIDED}. */
  int labelOf(double[] trace) {
    return firstCloud(cloud -> cloud.holds(trace));
  }

  private int firstCloud(Predicate<PooledCloud> test) {
    int first = Indices.first(clouds.size(), i -> test.test(clouds.get(i)));
    return first < 0 ? UNDECIDED : orbits.size() + first;
  }

  /**
   * For each label of an earlier catalogue its label here; {@link #UNDECIDED} if it is reopened.
   */
  public int[] relabelling(Catalogue earlier) {
    int[] labels = new int[earlier.size()];
    int periodic = earlier.orbits.size();
    for (int i = 0; i < labels.length; i++) {
      if (i < periodic) {
        labels[i] = labelOf(earlier.orbits.get(i).cycle());
      } else {
        PooledCloud old = earlier.clouds.get(i - periodic);
        labels[i] = firstCloud(cloud -> cloud.includes(old));
      }
    }
    return labels;
  }

  /** Whether it was made from another without admitting anything. */
  @SuppressWarnings("ReferenceEquality") // Each admission makes a new list.
  public boolean hasSameEntriesAs(Catalogue other) {
    return orbits == other.orbits;
  }

  /** How many attractors it holds. */
  public int size() {
    return orbits.size() + clouds.size();
  }

  /** A full state on the attractor with a label. */
  public double[] state(int label) {
    return label < orbits.size()
        ? orbits.get(label).cycle().state()
        : clouds.get(label - orbits.size()).state();
  }
}
