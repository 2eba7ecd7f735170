package org.twinwell.attractor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.backend.Ensemble;
import org.twinwell.study.TileBytes;
import org.twinwell.util.Matrices;

/** The catalogue's rules, on candidates drawn from a small world in which many are the same. */
@PropertyDefaults(tries = 150)
class CatalogueTest {
  private static final int PLACES = 4;

  private static PeriodicOrbit orbit(double y, double shift) {
    double[] state = {y + shift, 0};
    Cycle cycle =
        new Cycle(state, state, Matrices.identity(2), -1, 1e-5, new Ensemble.Motion(1, y, y), 0);
    return new PeriodicOrbit(
        cycle, new CaptureRegion(0, state, Matrices.identity(2), 1, 1), y == 0);
  }

  /** Points that fill the unit square whose left side lies at a place. */
  private static double[] square(double left, SplittableRandom random) {
    double[] points = random.doubles(2048).toArray();
    Arrays.setAll(points, at -> at % 2 == 0 ? left + points[at] : points[at] - 0.5);
    return points;
  }

  private static Candidate.Image image(double left, SplittableRandom random) {
    double[] points = square(left, random);
    return new Candidate.Image(new Cloud(points), List.of(Arrays.copyOf(points, 2)));
  }

  /** Clouds are centred on 0, ±2, ±4 or ±6, and orbits lie at 0, ±1, ±2 or ±3. */
  private static Candidate.Aperiodic cloud(int place, int rivals, SplittableRandom random) {
    double left = 2 * place - 0.5;
    return new Candidate.Aperiodic(
        true,
        false,
        true,
        List.of(image(left, random), image(-left - 1, random)),
        1000 + random.nextInt(1000),
        rivals,
        new Ensemble.Motion(random.nextDouble(), left, left + 1),
        random.nextDouble());
  }

  private static Candidate periodic(int place, SplittableRandom random) {
    double shift = random.nextDouble(1e-7);
    return new Candidate.Periodic(
        place == 0 ? List.of(orbit(0, shift)) : List.of(orbit(place, shift), orbit(-place, shift)));
  }

  private static List<Candidate> candidates(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Candidate> all = new ArrayList<>();
    for (int left = random.nextInt(1, 10); left > 0; left--) {
      int place = random.nextInt(1 - PLACES, PLACES);
      int kind = random.nextInt(8);
      all.add(
          kind < 3
              ? periodic(place, random)
              : kind < 7
                  ? cloud(place, random.nextInt(8), random)
                  : new Candidate.Transient(square(2 * place - 0.5, random)));
    }
    return all;
  }

  private static Catalogue admitted(List<Candidate> candidates) {
    Catalogue catalogue = Catalogue.empty(PlainMap.SCALE);
    for (Candidate candidate : candidates) {
      catalogue = catalogue.admit(candidate);
    }
    return catalogue;
  }

  private static List<Attractor> attractors(Catalogue catalogue) {
    return Naming.describe(
        PlainMap.TORUS.search(1).wave(0),
        catalogue,
        catalogue.orbits().stream().map(PeriodicOrbit::cycle).toList(),
        4096);
  }

  /** Each attractor's period and the middle of its extent. */
  private static List<List<Long>> places(Catalogue catalogue) {
    return attractors(catalogue).stream()
        .map(a -> List.of((long) a.period(), Math.round((a.yMin() + a.yMax()) / 2)))
        .toList();
  }

  @Property(seed = "1")
  void noAttractorStandsTwice(@ForAll long seed) {
    assertThat(places(admitted(candidates(seed)))).doesNotHaveDuplicates();
  }

  @Property(seed = "2")
  void itIsClosedUnderTheMirror(@ForAll long seed) {
    Catalogue catalogue = admitted(candidates(seed));
    List<List<Long>> places = places(catalogue);
    assertThat(places).allMatch(place -> places.contains(List.of(place.get(0), -place.get(1))));
    assertThat(attractors(catalogue)).allMatch(a -> a.symmetric() == (a.yMin() == -a.yMax()));
  }

  @Property(seed = "3")
  void theOrderOfAdmissionDoesNotMatter(@ForAll long seed, @ForAll long order) {
    List<Candidate> shuffled = candidates(seed);
    Collections.shuffle(shuffled, new Random(order));
    shuffled.add(shuffled.get(0));
    assertThat(
            TileBytes.encode(out -> AttractorCodec.writeAll(out, attractors(admitted(shuffled)))))
        .isEqualTo(
            TileBytes.encode(
                out -> AttractorCodec.writeAll(out, attractors(admitted(candidates(seed))))));
  }

  @Property(seed = "6", tries = 20)
  void itSurvivesTheWayToACluster(@ForAll long seed) throws Exception {
    Catalogue sent = admitted(candidates(seed));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(sent);
    }
    Catalogue received =
        (Catalogue)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(places(received)).isEqualTo(places(sent));
  }

  @Property(seed = "4")
  void aNewOrbitReopensEveryAperiodicVerdictAndAKnownOneNone(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Catalogue before =
        admitted(List.of(periodic(1, random), cloud(random.nextInt(PLACES), 2, random)));
    assertThat(before.admit(periodic(-1, random)).relabelling(before))
        .containsExactly(IntStream.range(0, before.size()).toArray());
    Catalogue after = before.admit(periodic(2, random));
    assertThat(after.clouds()).isEmpty();
    assertThat(after.relabelling(before)).startsWith(1, 2, Catalogue.UNDECIDED);
  }

  @Property(seed = "5")
  void cloudsThatMeetPoolTheirMeasurementsUnlessATransientLiesOnThem(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Candidate.Aperiodic one = cloud(1, 0, random);
    Candidate.Aperiodic other = cloud(-1, 0, random);
    Catalogue both = admitted(List.of(one, other));
    double weight = (double) one.survived() / (one.survived() + other.survived());
    assertThat(both.clouds())
        .hasSize(2)
        .allSatisfy(
            pooled -> {
              assertThat(pooled.survived()).isEqualTo(one.survived() + other.survived());
              assertThat(pooled.lyapunov())
                  .isCloseTo(
                      weight * one.lyapunov() + (1 - weight) * other.lyapunov(), within(1e-12));
            });
    assertThat(both.admit(new Candidate.Transient(square(1.5, random))).clouds()).isEmpty();
    assertThat(both.admit(new Candidate.Transient(square(3.5, random))).clouds()).hasSize(2);
  }
}
