package org.twinwell.cli.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.device.Description;
import org.twinwell.run.Study;
import org.twinwell.util.Require;
import picocli.CommandLine.Option;

/** The absorber: a buoy file, or the dimensionless model. */
public final class ModelOptions extends BuoyOptions {
  @Option(
      names = "--omega-n",
      paramLabel = "W",
      description = "The spring's linear term is -W^2 Y. Default: 0.78.")
  private @Nullable Double omegaN;

  @Option(
      names = "--stiffness",
      paramLabel = "K",
      description = "The linear coefficient itself; positive gives one well.")
  private @Nullable Double stiffness;

  @Option(
      names = "--gamma",
      paramLabel = "G",
      description = "Cubic stiffness; negative softens. Default: 50. Repeat it in map to compare.")
  private List<Double> gammas = new ArrayList<>();

  @Option(
      names = "--law",
      paramLabel = "EXPR",
      description = "Any force F(y, v) in place of the cubic, as in --law='y - y^2'.")
  private @Nullable String law;

  @Option(
      names = "--delta1",
      paramLabel = "D",
      description = "Radiation strength, M/(m + m_inf). Default: 2/3.")
  private @Nullable Double delta1;

  @Option(names = "--delta2", paramLabel = "D", description = "Take-off damping. Default: 0.13.")
  private @Nullable Double delta2;

  @Option(
      names = "--theta",
      paramLabel = "T",
      description = "Decay rate of the voltage. Default: 1; the paper gives none.")
  private @Nullable Double theta;

  @Option(
      names = "--coupling",
      paramLabel = "CHI",
      description =
          "The voltage's force, CHI u. Above 0 the power is the circuit's, and --delta2 a loss."
              + " Default: 0.")
  private @Nullable Double coupling;

  @Option(
      names = "--as-printed",
      description = "Use delta1, wave force and CWR as the paper prints them.")
  private boolean asPrinted;

  /** With several {@code --gamma}, the model of the first. */
  @Override
  public Description description() {
    Require.that(
        omegaN == null || stiffness == null,
        "--omega-n and --stiffness set the same term; give one of them");
    Require.that(
        law == null || (gammas.isEmpty() && omegaN == null && stiffness == null),
        "--law is the whole spring; drop --omega-n, --stiffness and --gamma");
    if (buoy != null) {
      Require.that(
          law == null,
          "--buoy sets the whole model; drop --law, and add a [[force]] of kind \"formula\" to the"
              + " file");
      Require.that(
          numbers().isEmpty() && !asPrinted,
          "--buoy sets the whole model; drop --omega-n, --stiffness, --gamma, --delta1, --delta2,"
              + " --theta, --coupling and --as-printed, and edit the file");
    }
    return buoy != null || (law == null && !settings().isEmpty())
        ? super.description()
        : with(Description.dimensionless(law, settings(), asPrinted), numbers());
  }

  /** The numbers that were given, by names that no constant of a law can have. */
  private Map<String, Double> numbers() {
    Map<String, Double> numbers = new TreeMap<>();
    BiConsumer<String, @Nullable Double> give =
        (key, value) ->
            Optional.ofNullable(value).ifPresent(number -> numbers.put("model." + key, number));
    give.accept("gamma", gammas.isEmpty() ? null : gammas.get(0));
    give.accept("omega_n", omegaN);
    give.accept("stiffness", stiffness);
    give.accept("delta1", delta1);
    give.accept("delta2", delta2);
    give.accept("theta", theta);
    give.accept("coupling", coupling);
    return numbers;
  }

  @Override
  public Study study(Study.Kind kind) {
    if (gammas.size() < 2) {
      return super.study(kind);
    }
    Require.that(
        kind.options().contains(org.twinwell.run.Option.GAMMA),
        "--gamma is given %d times, and only map compares several; give one",
        gammas.size());
    return super.study(kind)
        .with(org.twinwell.run.Option.GAMMA, gammas.stream().mapToDouble(gamma -> gamma).toArray());
  }

  /** The options that give their model with other values, by the names of its parameters. */
  public List<String> arguments(Map<String, Double> changed) {
    Map<String, Object> words = new LinkedHashMap<>();
    if (buoy != null || law != null) {
      words.put(buoy != null ? "--buoy" : "--law", buoy != null ? buoy : law);
    }
    settings().forEach((name, value) -> words.put("--set=" + name, value));
    numbers().forEach((name, value) -> words.put(option(name), value));
    changed.forEach((name, value) -> words.put(option(name), value));
    return Stream.concat(
            words.entrySet().stream().map(Object::toString),
            asPrinted ? Stream.of("--as-printed") : Stream.empty())
        .toList();
  }

  /** A number of the dimensionless model has an option of its own; any other is set. */
  private String option(String name) {
    String bare =
        buoy != null ? name : name.replaceFirst("^(model|set)\\.", "").replaceFirst("_set$", "");
    boolean isSet = buoy != null || (!name.startsWith("model.") && settings().containsKey(bare));
    return isSet ? "--set=" + bare : "--" + bare.replace('_', '-');
  }
}
