package org.twinwell.cli.option;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.model.Absorber;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Units;
import org.twinwell.store.Json;
import org.twinwell.util.Require;

/**
 * A model that options give.
 *
 * @param numbers those that were given, by their keys in a summary
 * @param law null for the cubic
 */
record Dimensionless(
    Map<String, Double> numbers,
    @Nullable String law,
    Map<String, Double> constants,
    boolean asPrinted)
    implements ModelSource {
  private static final String CONSTANT = "set.";

  @Override
  public List<Tunable> tunables() {
    Set<String> named = law == null ? Set.of() : ForceLaw.constantsIn(law);
    List<String> options =
        law == null
            ? List.of("gamma", "omega_n", "stiffness", "delta1", "delta2", "theta")
            : List.of("delta1", "delta2", "theta");
    // Where a constant has an option's name, that name alone is refused as unclear.
    return Stream.concat(
            options.stream()
                .map(key -> Tunable.of(named.contains(key) ? "model." + key : key, key, "1", key)),
            named.stream()
                .map(
                    name ->
                        Tunable.of(
                            options.contains(name) ? CONSTANT + name : name,
                            CONSTANT + name,
                            "1",
                            name)))
        .toList();
  }

  @Override
  public Dimensionless with(Map<String, Double> values) {
    Require.that(
        !values.keySet().containsAll(Set.of("omega_n", "stiffness")),
        "omega_n and stiffness set the same term; vary one of them");
    Map<String, Double> own = new HashMap<>(numbers);
    Map<String, Double> set = new TreeMap<>(constants);
    if (values.containsKey("stiffness")) {
      own.remove("omega_n");
    }
    values.forEach(
        (key, value) ->
            (key.startsWith(CONSTANT) ? set : own).put(key.replace(CONSTANT, ""), value));
    return new Dimensionless(own, law, set, asPrinted);
  }

  @Override
  public Map<String, Double> values() {
    Absorber absorber = absorber();
    Map<String, Double> values = new LinkedHashMap<>();
    if (law == null) {
      double stiffness = absorber.spring().stiffness();
      if (numbers.containsKey("stiffness")) {
        values.put("stiffness", stiffness);
      } else {
        values.put("omega_n", numbers.getOrDefault("omega_n", Math.sqrt(-stiffness)));
      }
      values.put("gamma", absorber.spring().gamma());
    }
    constants.forEach((name, value) -> values.put(CONSTANT + name, value));
    values.put("delta2", absorber.delta2());
    values.put("delta1", absorber.delta1());
    return values;
  }

  @Override
  public List<String> arguments() {
    return Stream.of(
            Stream.ofNullable(law).map(text -> "--law=" + text),
            constants.entrySet().stream()
                .map(each -> "--set=" + each.getKey() + "=" + each.getValue()),
            new TreeMap<>(numbers)
                .entrySet().stream()
                    .map(each -> "--" + each.getKey().replace('_', '-') + "=" + each.getValue()),
            asPrinted ? Stream.of("--as-printed") : Stream.<String>empty())
        .flatMap(words -> words)
        .toList();
  }

  @Override
  public Variant variant() {
    return new Variant(absorber(), Units.NONE, 1);
  }

  @Override
  public Model model() {
    Absorber absorber = absorber();
    Model model = Model.of(absorber, Units.NONE, Slips.ofDimensionless(absorber));
    return law == null ? model : model.withLaw(Json.object("law", law, "set", constants));
  }

  private Absorber absorber() {
    Absorber paper = Absorber.paper();
    double gamma = numbers.getOrDefault("gamma", paper.spring().gamma());
    Double omegaN = numbers.get("omega_n");
    RestoringForce spring =
        law != null
            ? RestoringForce.of(ForceLaw.parse(law, constants))
            : omegaN != null
                ? RestoringForce.bistable(omegaN, gamma)
                : new RestoringForce(
                    numbers.getOrDefault("stiffness", paper.spring().stiffness()), gamma);
    return new Absorber(
        spring,
        numbers.getOrDefault("delta1", asPrinted ? 1.5 : paper.delta1()),
        numbers.getOrDefault("delta2", paper.delta2()),
        numbers.getOrDefault("theta", paper.theta()),
        paper.radiation(),
        paper.excitation(),
        asPrinted);
  }
}
