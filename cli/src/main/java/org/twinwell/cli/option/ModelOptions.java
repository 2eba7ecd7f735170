package org.twinwell.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.input.Spelling;
import org.twinwell.model.Absorber;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Require;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Text;
import org.twinwell.model.Units;
import org.twinwell.store.Json;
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
      description = "A constant of --law. Repeat it for each.")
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

  private List<Model> read = List.of();

  public Model one() {
    Require.that(
        gammas.size() < 2,
        "--gamma is given %d times, and only map compares several; give one",
        gammas.size());
    return all().get(0);
  }

  /** One for each {@code --gamma}. */
  public List<Model> all() {
    if (read.isEmpty()) {
      read = models();
    }
    return read;
  }

  private List<Model> models() {
    Require.that(
        omegaN == null || stiffness == null,
        "--omega-n and --stiffness set the same term; give one of them");
    Require.that(
        new HashSet<>(gammas).size() == gammas.size(), "--gamma repeats a value; give each once");
    Require.that(
        law != null || constants.isEmpty(),
        "--set gives the constants of --law; those of a buoy stand in its file");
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
      BuoyFile file = new BuoyFile(buoy);
      return List.of(Model.of(file.buoy(), file));
    }
    if (law != null) {
      Require.that(
          gammas.isEmpty() && omegaN == null && stiffness == null,
          "--law is the whole spring; drop --omega-n, --stiffness and --gamma");
      Map<String, Double> values = constants();
      return List.of(
          with(RestoringForce.of(ForceLaw.parse(law, values)))
              .withLaw(Json.object("law", law, "set", values)));
    }
    RestoringForce paper = Absorber.paper().spring();
    return (gammas.isEmpty() ? List.of(paper.gamma()) : gammas)
        .stream()
            .map(
                gamma ->
                    with(
                        omegaN != null
                            ? RestoringForce.bistable(omegaN, gamma)
                            : new RestoringForce(
                                Objects.requireNonNullElse(stiffness, paper.stiffness()), gamma)))
            .toList();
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

  private Model with(RestoringForce spring) {
    Absorber paper = Absorber.paper();
    Absorber absorber =
        new Absorber(
            spring,
            Objects.requireNonNullElse(delta1, asPrinted ? 1.5 : paper.delta1()),
            Objects.requireNonNullElse(delta2, paper.delta2()),
            Objects.requireNonNullElse(theta, paper.theta()),
            paper.radiation(),
            paper.excitation(),
            asPrinted);
    return Model.of(absorber, Units.NONE, Slips.ofDimensionless(absorber));
  }
}
