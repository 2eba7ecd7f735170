package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.twinwell.backend.CaptureRegion;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.GridRun;
import org.twinwell.backend.GridStarts;
import org.twinwell.backend.Observers;
import org.twinwell.model.Internal;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/**
 * Finds where the starts under some waves go. It holds one ensemble and a catalogue for each wave,
 * and passes them through the stages until no start is left open.
 *
 * <p>Starts settle until captures cease. Then each wave tries its neighbours' attractors. Only then
 * are the starts that remain tested for an aperiodic attractor. If that fails, they run twice as
 * long.
 */
@Internal
public final class Census {

  /** The outcome of a start that had not settled at the horizon. */
  private static final int GIVEN_UP = -3;

  /** Of waves with neighbours, one in so many is searched first. The rest begin from its orbits. */
  private static final int LEADING_SHARE = 4;

  private final Search given;

  // The search that the stages use now: the given one, or that in double precision.
  private Search search;
  private final Ensemble rows;
  private final Neighbours neighbours;
  private List<Catalogue> catalogues;

  // For each wave: its starts' rows, the age at which a start is next tested, the tests so far, and
  // the periods that they took.
  private final int[] firstStart;
  private final int[] startCount;

  private final int[] due;
  private final int[] tests;
  private final int[] probed;
  private final BitSet triedResonance = new BitSet();
  private int round;
  // The latest capture in a grid run. Like those of a round, it counts once that round is reviewed.
  private int unreviewedCapture;

  /** A census that knows nothing yet. */
  public Census(Search search) {
    this(search, Lists.map(search.waves(), wave -> Catalogue.empty(wave.scale())));
  }

  /** A census that builds on a catalogue for each wave. */
  public Census(Search search, List<Catalogue> known) {
    given = search;
    this.search = search;
    catalogues = known;
    rows = search.ensemble(Observers.NONE);
    int count = known.size();
    firstStart = new int[count];
    startCount = new int[count];
    neighbours = new Neighbours(known);
    due = new int[count];
    tests = new int[count];
    probed = new int[count];
    // If a verdict is reopened, these rows test it again.
    for (int wave = 0; wave < count; wave++) {
      for (int label = known.get(wave).orbits().size(); label < known.get(wave).size(); label++) {
        rows.setOutcome(rows.add(wave, known.get(wave).state(label), 0), label);
      }
    }
  }

  /** Gives a wave its starts (Y, Y'), end to end. */
  public void start(int wave, double[] points) {
    firstStart[wave] = rows.size();
    startCount[wave] = points.length / 2;
    double[] state = new double[rows.dimension()];
    for (int at = 0; at < points.length; at += 2) {
      System.arraycopy(points, at, state, 0, 2);
      rows.add(wave, state, 0);
    }
  }

  /**
   * Adds starts of a grid to the first wave, and returns the ticket for each one's {@link #label}.
   */
  public int[] start(GridStarts starts) {
    double[] state = new double[rows.dimension()];
    int[] tickets = new int[starts.count()];
    for (int position = 0; position < tickets.length; position++) {
      starts.read(position, state);
      tickets[position] = rows.add(0, state, 0);
    }
    return tickets;
  }

  /**
   * Takes starts of a grid, which first run toward the known attractors without a row each. Those
   * that one orbit captures share a ticket. The rest stop a shortest run before they are looked at.
   */
  public int[] start(GridStarts starts, Function<GridRun, GridRun.Result> backend) {
    Catalogue known = catalogues.get(0);
    int periods = search.limits().patience(search.wave(0), known) - Settle.SHORTEST_RUN;
    if (known.size() == 0 || periods <= 0 || !search.wave(0).absorber().dissipates()) {
      return start(starts);
    }
    GridRun.Result result =
        backend.apply(new GridRun(search.capturing(catalogues).apply(0), starts, periods));
    unreviewedCapture = Math.max(unreviewedCapture, result.longestCapture());
    return Settle.tickets(result, periods, known, rows);
  }

  /** A start's label in its wave's catalogue. */
  public int label(int ticket) {
    int outcome = rows.outcome(ticket);
    return outcome >= 0 || outcome == Ensemble.DIVERGED ? outcome : Catalogue.UNDECIDED;
  }

  /** Adds a start that has no share of the basins, unless a known orbit captures it at once. */
  public void seed(int wave, double[] state) {
    List<CaptureRegion> regions = catalogues.get(wave).regions();
    if (Indices.first(regions.size(), i -> regions.get(i).contains(state)) < 0) {
      rows.add(wave, state, 0);
    }
  }

  /** Has a wave try the attractors of a catalogue under a wave like it. */
  public void seed(int wave, Catalogue other) {
    for (int label = 0; label < other.size(); label++) {
      seed(wave, other, label);
    }
  }

  private void seed(int wave, Catalogue other, int label) {
    if (label < other.orbits().size() || catalogues.get(wave).clouds().isEmpty()) {
      seed(wave, other.state(label));
    }
  }

  /** Names the waves that are to try each attractor found under one. */
  public void setNeighbours(int wave, int... others) {
    neighbours.set(wave, others);
  }

  /** Runs the starts for so many periods with capture off. */
  public void runBlind(int periods) {
    rows.setLoads(wave -> search.wave(wave).load());
    IntStream.range(0, rows.size()).forEach(row -> rows.extend(row, periods));
    search.advance(rows);
    IntStream.range(0, rows.size()).forEach(rows::resetAge);
  }

  /** Runs each start once, which finds the periodic attractors that show themselves early. */
  public List<Catalogue> settleEarly() {
    int firstRun = search.limits().firstRun();
    if (search.wave(0).absorber().dissipates()) {
      settle(wave -> neighbours.has(wave) && wave % LEADING_SHARE != 0 ? 0 : firstRun);
      passOn();
      settle(wave -> firstRun);
    }
    return catalogues;
  }

  /** Goes on until every start has an outcome, and returns each wave's catalogue. */
  public List<Catalogue> complete() {
    boolean busy = search.wave(0).absorber().dissipates();
    int tested = 0;
    for (int pass = 0; busy && pass < search.limits().mostPasses(); pass++) {
      if (!settle(this::goal) && !passOn() && !tryResonance()) {
        // What one test has left open is too fine for single precision.
        search = tested++ == 0 ? given : given.inDouble();
        busy = testRemaining();
      }
    }
    search = given;
    return catalogues;
  }

  /** Completes the census, confirms it and names its attractors. */
  public List<Findings> conclude() {
    return Confirm.run(given, complete(), this::labels);
  }

  /** For each start of a wave, its label in the wave's catalogue. */
  public short[] labels(int wave) {
    short[] labels = new short[startCount[wave]];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = (short) label(firstStart[wave] + i);
    }
    return labels;
  }

  private int goal(int wave) {
    return Math.max(due[wave], search.limits().patience(search.wave(wave), catalogues.get(wave)));
  }

  private boolean settle(IntUnaryOperator goal) {
    int[] goals = IntStream.range(0, due.length).map(goal).toArray();
    Settle.Result result = Settle.round(search, catalogues, rows, goals, round++);
    List<Catalogue> next = Propose.run(search, result.catalogues(), result.guesses());
    next.set(0, next.get(0).withCaptureAt(unreviewedCapture));
    adopt(next);
    return result.ran();
  }

  /** Takes new catalogues, renumbers the labels, and reopens the verdicts that have fallen. */
  private void adopt(List<Catalogue> next) {
    int[][] relabel = new int[next.size()][];
    boolean changed = false;
    for (int wave = 0; wave < relabel.length; wave++) {
      if (!next.get(wave).hasSameEntriesAs(catalogues.get(wave))) {
        relabel[wave] = next.get(wave).relabelling(catalogues.get(wave));
        changed = true;
      }
    }
    int[] oldest = new int[next.size()];
    for (int row = 0; changed && row < rows.size(); row++) {
      int wave = rows.wave(row);
      int outcome = rows.outcome(row);
      if (relabel[wave] == null || outcome == Ensemble.RUNNING || outcome == Ensemble.DIVERGED) {
        continue;
      }
      int label = outcome == GIVEN_UP ? Catalogue.UNDECIDED : relabel[wave][outcome];
      if (label != Catalogue.UNDECIDED) {
        rows.setOutcome(row, label);
      } else if (outcome != GIVEN_UP || next.get(wave).size() > catalogues.get(wave).size()) {
        rows.setOutcome(row, Ensemble.RUNNING);
        oldest[wave] = Math.max(oldest[wave], rows.age(row));
        due[wave] = oldest[wave] + Settle.SHORTEST_RUN;
      }
    }
    catalogues = next;
  }

  /**
   * Has each wave try what its neighbours have found since the last call; false if that leaves
   * nothing to run. Orbits are predicted from wave to wave. Each also becomes a start, which finds
   * what follows an orbit that has lost its stability.
   */
  private boolean passOn() {
    int before = rows.size();
    List<Neighbours.Offer> all = new ArrayList<>();
    // Each pass takes an orbit one wave further.
    for (int pass = 0; pass < due.length; pass++) {
      List<Neighbours.Offer> offers = neighbours.offers(catalogues);
      if (offers.isEmpty()) {
        break;
      }
      adopt(Propose.run(search, catalogues, Neighbours.predictions(search, catalogues, offers)));
      all.addAll(offers);
    }
    all.forEach(offer -> seed(offer.wave(), offer.from(), offer.label()));
    return rows.size() > before;
  }

  /** Has each wave try its {@link ResonantStarts}, once; false if that leaves nothing to run. */
  private boolean tryResonance() {
    int before = rows.size();
    for (int wave = 0; wave < due.length; wave++) {
      if (!triedResonance.get(wave)) {
        for (double[] state : ResonantStarts.of(search.wave(wave), catalogues.get(wave))) {
          triedResonance.set(wave);
          seed(wave, state);
        }
      }
    }
    return rows.size() > before;
  }

  /** Tests the open starts of each wave for an aperiodic attractor; false if none is open. */
  private boolean testRemaining() {
    Map<Integer, List<Integer>> open = new TreeMap<>();
    for (int row = 0; row < rows.size(); row++) {
      if (rows.outcome(row) == Ensemble.RUNNING) {
        open.computeIfAbsent(rows.wave(row), key -> new ArrayList<>()).add(row);
      }
    }
    search.limits().batches(List.copyOf(open.values())).forEach(this::test);
    return !open.isEmpty();
  }

  private void test(List<List<Integer>> groups) {
    List<Outlast.Suspect> suspects = Lists.map(groups, this::suspect);
    Outlast.Result outlasted = Outlast.run(search, catalogues, suspects);
    List<Optional<Candidate.Aperiodic>> samples =
        Measure.run(search.inDouble(), outlasted.catalogues(), outlasted.lasting());
    List<Catalogue> before = catalogues;
    List<Catalogue> next = new ArrayList<>(outlasted.catalogues());
    for (int i = 0; i < samples.size(); i++) {
      int wave = outlasted.lasting().get(i).probes().wave;
      samples.get(i).ifPresent(sample -> next.set(wave, next.get(wave).admit(sample)));
    }
    adopt(next);
    for (int i = 0; i < groups.size(); i++) {
      List<Integer> group = groups.get(i);
      int wave = rows.wave(group.get(0));
      boolean found = next.get(wave).size() > before.get(wave).size();
      probed[wave] += outlasted.spent()[wave];
      boolean spent =
          probed[wave] > search.limits().mostProbing()
              || (!found && goal(wave) >= search.limits().horizon());
      suspects
          .get(i)
          .starts()
          .ifPresent(probes -> probes.moveStarts(search, next.get(wave), rows, group));
      List<Integer> open = Lists.filter(group, row -> rows.outcome(row) == Ensemble.RUNNING);
      int soonest = open.stream().mapToInt(rows::age).max().orElse(0) + Settle.SHORTEST_RUN;
      if (spent) {
        open.forEach(row -> rows.setOutcome(row, GIVEN_UP));
      } else if (found) {
        due[wave] = Math.max(due[wave], soonest);
      } else {
        due[wave] = Math.min(search.limits().horizon(), Math.max(2 * goal(wave), soonest));
      }
    }
  }

  /**
   * Puts other starts first each time, so that one that nothing explains does not hide the rest.
   */
  private Outlast.Suspect suspect(List<Integer> group) {
    int wave = rows.wave(group.get(0));
    Collections.rotate(group, -tests[wave]++);
    int count = Math.min(SearchLimits.PROBES, group.size() / 2 * 2);
    int first = group.get(0);
    Optional<Probes> starts =
        count < search.limits().tangents()
            ? Optional.empty()
            : Optional.of(
                new Probes(search, wave, Lists.map(group.subList(0, count), rows::state)));
    return new Outlast.Suspect(new Seed(wave, rows.state(first)), rows.age(first), starts);
  }
}
