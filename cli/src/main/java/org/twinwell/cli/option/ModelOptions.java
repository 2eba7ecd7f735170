package org.twinwell.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.input.Spelling;
import org.twinwell.util.Require;
import org.twinwell.util.Text;
import picocli.CommandLine.Option;

/** The absorber. */
public final class ModelOptions {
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
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "A constant of --law, or a number of the buoy file to replace. Repeat it for each.")
  private List<String> constants = new ArrayList<>();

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
      names = "--as-printed",
      description = "Use delta1, wave force and CWR as the paper prints them.")
  private boolean asPrinted;

  @Option(
      names = "--buoy",
      paramLabel = "FILE",
      description = "A real buoy, in TOML. Options and results are then in SI units.")
  private @Nullable Path buoy;

  private List<ModelSource> given = List.of();
  private List<Model> read = List.of();

  public Model one() {
    requireOne();
    return all().get(0);
  }

  /** The one model, before any of its numbers is varied. */
  public ModelSource source() {
    requireOne();
    return any();
  }

  private void requireOne() {
    Require.that(
        gammas.size() < 2,
        "--gamma is given %d times, and only map compares several; give one",
        gammas.size());
  }

  /** The same, or the first of several. */
  public ModelSource any() {
    return sources().get(0);
  }

  /** Takes the model that its options give, from a caller that has it already. */
  public void use(ModelSource source) {
    given = List.of(source);
  }

  /** Whether {@code --gamma} was given more than once. */
  public boolean areSeveral() {
    return gammas.size() > 1;
  }

  /** One for each {@code --gamma}. */
  public List<Model> all() {
    if (read.isEmpty()) {
      read = sources().stream().map(ModelSource::model).toList();
    }
    return read;
  }

  private List<ModelSource> sources() {
    if (given.isEmpty()) {
      given = readSources();
    }
    return given;
  }

  private List<ModelSource> readSources() {
    Require.that(
        omegaN == null || stiffness == null,
        "--omega-n and --stiffness set the same term; give one of them");
    Require.that(
        new HashSet<>(gammas).size() == gammas.size(), "--gamma repeats a value; give each once");
    Require.that(
        law != null || buoy != null || constants.isEmpty(),
        "--set gives the constants of --law, or replaces numbers of --buoy; give one of those");
    if (buoy != null) {
      Require.that(
          law == null,
          "--buoy sets the whole model; drop --law, and add a [[force]] of kind \"formula\" to the"
              + " file");
      Require.that(
          gammas.isEmpty()
              && !asPrinted
              && Stream.of(omegaN, stiffness, delta1, delta2, theta).allMatch(Objects::isNull),
          "--buoy sets the whole model; drop --omega-n, --stiffness, --gamma, --delta1, --delta2,"
              + " --theta and --as-printed, and edit the file");
      return List.of(new BuoyFile(buoy).named(constants()));
    }
    if (law != null) {
      Require.that(
          gammas.isEmpty() && omegaN == null && stiffness == null,
          "--law is the whole spring; drop --omega-n, --stiffness and --gamma");
    }
    Map<String, Double> numbers = new HashMap<>();
    BiConsumer<String, @Nullable Double> give =
        (key, value) -> {
          if (value != null) {
            numbers.put(key, value);
          }
        };
    give.accept("omega_n", omegaN);
    give.accept("stiffness", stiffness);
    give.accept("delta1", delta1);
    give.accept("delta2", delta2);
    give.accept("theta", theta);
    Dimensionless plain = new Dimensionless(numbers, law, constants(), asPrinted);
    return gammas.isEmpty()
        ? List.of(plain)
        : gammas.stream().<ModelSource>map(gamma -> plain.with(Map.of("gamma", gamma))).toList();
  }

  private Map<String, Double> constants() {
    Map<String, Double> values = new TreeMap<>();
    for (String setting : constants) {
      String[] sides = setting.split("=", 2);
      double value = sides.length < 2 ? Double.NaN : Spelling.number(sides[1].strip());
      Require.that(
          Double.isFinite(value),
          "--set %s is not NAME=NUMBER, with a decimal point; give one --set for each constant",
          Text.quote(setting));
      Require.that(
          values.put(sides[0].strip(), value) == null,
          "--set gives %s twice; keep one",
          Text.quote(sides[0]));
    }
    return values;
  }
}
