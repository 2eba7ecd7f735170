package org.twinwell.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.twinwell.backend.Demand;
import org.twinwell.design.Choice;
import org.twinwell.design.DesignSearch;
import org.twinwell.design.DesignSpace;
import org.twinwell.design.Rival;
import org.twinwell.design.Rivals;
import org.twinwell.design.Score;
import org.twinwell.design.Scorer;
import org.twinwell.design.SeaScorer;
import org.twinwell.design.Verdict;
import org.twinwell.design.WaveScorer;
import org.twinwell.device.Description;
import org.twinwell.device.Parameter;
import org.twinwell.device.Plausibility;
import org.twinwell.device.Validity;
import org.twinwell.device.Variation;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Design;
import org.twinwell.model.Range;
import org.twinwell.model.WarningCode;
import org.twinwell.result.summary.DesignEntry;
import org.twinwell.result.summary.OptimizeResults;
import org.twinwell.sea.SeaState;
import org.twinwell.sea.SeaStudy;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** Searches for the best design, and then for the best linear absorber under the same waves. */
final class OptimizePlan extends DesignPlan {
  /** An evolution strategy needs thousands of trials beyond this. */
  private static final int PARAMETER_LIMIT = 8;

  /**
   * Trials for each parameter. A sea's records are less certain than that many place the optimum.
   */
  private static final int TRIALS_IN_A_SEA = 120;

  private static final int TRIALS_UNDER_A_WAVE = 400;

  /** Within this share of its range, a parameter lies at the end. */
  private static final double AT_END = 0.01;

  private static final String SCORES = ",mean_power,largest_excursion,largest_force,feasible";

  /** One parameter, the damper, needs no more trials. */
  private static final int TRIALS_WITHOUT_SPRING = 100;

  private final Variation variation;
  private final Scorer scorer;
  private final int trialsEach;
  private final int budget;

  /** The wells that a design must have; 0 if any will do. */
  private final int wells;

  OptimizePlan(Study study) {
    super(study);
    Require.that(
        !study.varied.isEmpty(),
        "optimize needs `vary` NAME=lo:hi for each free parameter; what can be varied: %s",
        Text.list(study.description.parameters().stream().map(Parameter::name).toList()));
    variation =
        new Variation(study.description, study.varied.stream().map(OptimizePlan::ends).toList());
    Require.between("the number of varied parameters", variation.size(), 1, PARAMETER_LIMIT);
    List<Buoy> corners = variation.corners().stream().map(corner -> design(corner).buoy()).toList();
    Description shown = variation.middle();
    wells =
        study.get(Option.WELLS).map(count -> Require.between("`wells`", count, 1, 100)).orElse(0);
    boolean regular = !study.among(Option.OF_WAVES).isEmpty();
    describe(shown, regular ? variation.warnings(shown) : List.of());
    scorer = regular ? underWave(shown) : inSeas(corners);
    trialsEach = regular ? TRIALS_UNDER_A_WAVE : TRIALS_IN_A_SEA;
    budget =
        Require.between(
            "`trials`",
            study.get(Option.TRIALS).orElse(trialsEach * variation.size()),
            DesignSearch.FEWEST_TRIALS,
            DesignSearch.MOST_TRIALS);
    parameters.putAll(variation.summary());
    putLimits();
    parameters.and("trials", budget).and("seed", study.settings().seed());
    if (wells > 0) {
      parameters.and("wells", wells);
    }
    files.addAll(List.of("best.toml", "trials.csv", "linear_trials.csv"));
    // A round of trials has some dozens of designs, each with some dozens of records.
    demand = new Demand(1e10, 1024);
  }

  /** A search needs only the ends of a range, and passes over any count. */
  private static Map.Entry<String, Range> ends(Map.Entry<String, Span> free) {
    String name = Option.VARY + " " + free.getKey();
    Span span = free.getValue();
    Require.that(
        span.lo() != span.hi(),
        "%s needs two different ends; a fixed value belongs in the buoy file",
        name);
    Require.that(
        span.uneven().isEmpty(), "%s takes the two ends of a search, and no list of values", name);
    return Map.entry(free.getKey(), new Span(span.lo(), span.hi(), 2).range(name));
  }

  private Design design(double[] values) {
    return variation.at(values).compiled().design();
  }

  private Scorer underWave(Description shown) {
    study.refuse(
        Lists.concat(Option.OF_SEAS, List.of(Option.CUT_OUT)),
        "give a regular wave or seas, not both");
    Require.that(Waves.level(study).isPresent(), "a regular wave needs `amplitude` or `force` too");
    Require.that(
        Waves.frequency(study).isPresent(), "a regular wave needs `omega` or `period` too");
    Waves wave = Waves.single(study, shown.model(), 0, 1);
    Require.positive("the wave's amplitude", shown.absorber().force(wave.first()));
    add(wave);
    putSettings();
    return new WaveScorer(
        wave.levels()[0], wave.omegas()[0], wave.grid().isForce(), study.settings());
  }

  private Scorer inSeas(List<Buoy> corners) {
    Require.that(
        !study.among(Option.OF_SEAS).isEmpty(),
        "optimize needs waves: `site` FILE, or `hm0` and `tp`, or `amplitude` and `period`");
    Seas seas = seas();
    List<SeaState> states =
        seas.working(study).stream()
            .filter(state -> state.hm0() > 0 && state.weight() > 0)
            .toList();
    Require.that(!states.isEmpty(), "every sea is calm; give `hm0` above 0");
    // A study of the corners refuses what no trial could run.
    new SeaStudy(corners, states, seas.duration(), realizations, 0).check();
    add(seas);
    parameters.and("duration", seas.duration()).and("realizations", realizations);
    return new SeaScorer(states, seas.duration(), realizations, study.settings().seed());
  }

  @Override
  List<Record> run(Job job) throws IOException {
    DesignSearch.Problem problem =
        new DesignSearch.Problem(scorer, limits, study.settings().seed(), job.context);
    List<Interval> ranges =
        variation.ranges().stream().map(range -> new Interval(range.lo(), range.hi())).toList();
    DesignSearch.Result found =
        problem.search(
            "designs",
            new DesignSpace(ranges, this::design, design -> wells == 0 || wells(design) == wells),
            budget);
    Choice best = choice(found, variation.names());
    if (wells > 0 && found.atEdge()) {
      best = best.heldBy(Option.WELLS.name);
    }
    if (!found.converged()) {
      job.warn(
          WarningCode.NOT_CONVERGED,
          "The search has not converged in %d trials, so a better design may exist. Raise `trials`,"
              + " or narrow `vary`.",
          found.trials().size());
    }
    DesignEntry entry = choose(variation, found.best().values(), best, job);
    Description winner = variation.at(found.best().values());
    double far =
        scorer.heave(best.buoy(), found.fresh().stroke(), job.context) / winner.units().length();
    job.warnings.addAll(Plausibility.ofMotion(winner.model(), far));
    job.warnings.addAll(best.buoy().warnings(found.fresh().reached()));
    job.warnings.addAll(variation.warnings(winner));

    DesignSpace plain = DesignSpace.linear(winner, scorer.frequency());
    DesignSearch.Result rival = problem.search("linear absorbers", plain, 2 * trialsEach);
    Verdict verdict =
        new Verdict(best, choice(rival, List.of("stiffness", "damping")), scorer.limitError());
    warnOf(winner, found.fresh(), verdict.linear().score(), job);
    warnOfRival(rival.design().buoy(), rival.fresh().stroke(), scorer, job);
    Rival noSpring;
    Rival retuned = null;
    if (scorer instanceof SeaScorer seas) {
      Rivals rivals = new Rivals(winner, seas.study(best.buoy()), limits, job.context);
      noSpring = rivals.noSpring().overall();
      retuned = rivals.retuned();
    } else {
      DesignSearch.Result bare =
          problem.search(
              "no spring", DesignSpace.noSpring(winner, scorer.frequency()), TRIALS_WITHOUT_SPRING);
      noSpring = Rival.of(best.buoy(), 0, bare.best().values()[0], bare.fresh(), limits);
    }
    save(winner, best.feasible(), found, rival, job);
    return List.of(
        new OptimizeResults(
            entry,
            DesignEntry.of(verdict.linear(), Map.of()),
            noSpring,
            retuned,
            verdict.gain(),
            verdict.error(),
            best.feasible(),
            verdict.text(retuned) + (found.converged() ? "" : " The search has not converged."),
            found.trials().size()));
  }

  private static int wells(Design design) {
    return design.buoy().absorber().spring().wells().length;
  }

  private void warnOf(Description winner, Score best, Score linear, Job job) {
    job.judge(winner.model(), scorer.motions(winner.compiled().design(), best, job.context));
    if (Math.abs(linear.overstated() - 1) > Validity.NOTICEABLE) {
      job.warn(
          WarningCode.POOR_FIT,
          "The radiation model's error makes the power of the best linear absorber %s. %s",
          Validity.error(linear.overstated()),
          Validity.cure(true));
    }
  }

  private void save(
      Description winner,
      boolean feasible,
      DesignSearch.Result found,
      DesignSearch.Result rival,
      Job job)
      throws IOException {

    String heading =
        feasible
            ? "# The best design that twinwell optimize found.\n"
            : "# The design nearest the limits that twinwell optimize found. It is not within"
                + " them.\n";
    job.folder.write(
        "best.toml", out -> out.write((heading + winner.toml()).getBytes(StandardCharsets.UTF_8)));
    job.folder.table(
        "trials.csv",
        String.join(",", variation.names()) + SCORES + ",wells",
        found.trials(),
        each -> List.of(each.values(), cells(each), wells(design(each.values()))));
    double buoyancy = rival.design().buoy().hull().stiffness();
    job.folder.table(
        "linear_trials.csv",
        "k1,damping" + SCORES,
        rival.trials(),
        each -> List.of(buoyancy - each.values()[0], each.values()[1], cells(each)));
  }

  private Choice choice(DesignSearch.Result found, List<String> names) {
    return Choice.of(
        found.design().buoy(), found.fresh(), limits, names, found.best().point(), AT_END);
  }

  private List<Object> cells(DesignSearch.Trial trial) {
    Score score = trial.score();
    return List.of(score.power(), score.stroke(), score.force(), limits.allow(score));
  }
}
