package org.twinwell.cli.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.twinwell.cli.figure.Lettering;
import org.twinwell.device.kind.ForceKind;
import org.twinwell.device.kind.Key;
import org.twinwell.device.kind.PartKind;
import org.twinwell.result.Axis;
import org.twinwell.result.Result;
import org.twinwell.result.summary.Parameters;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/** Names of quantities as {@link Lettering}, with units where a result has them. */
public record Captions(Parameters parameters) {
  /** The words for a parameter, and its symbol if it has one. */
  private static final Map<String, List<String>> NAMES =
      Map.ofEntries(
          Map.entry("gamma", List.of("Cubic stiffness", "$γ$")),
          Map.entry("omega_n", List.of("Spring frequency", "$ω_n$")),
          Map.entry("stiffness", List.of("Linear stiffness")),
          Map.entry("delta1", List.of("Radiation strength", "$δ_1$")),
          Map.entry("delta2", List.of("Take-off damping", "$δ_2$")),
          Map.entry("theta", List.of("Voltage decay", "$θ$")),
          Map.entry("k1", List.of("Negative stiffness", "$k_1$")),
          Map.entry("k3", List.of("Cubic stiffness", "$k_3$")),
          Map.entry("damping", List.of("Take-off damping")),
          Map.entry("coupling", List.of("Coupling", "$χ$")),
          Map.entry("resistance", List.of("Load resistance", "$R$")),
          Map.entry("reaction.mass", List.of("Mass of the second body", "$m_2$")),
          Map.entry("mass", List.of("Mass")));

  /** A longer law is cut short in a caption. */
  private static final int LONGEST_LAW = 120;

  static Captions of(Result saved) {
    return new Captions(saved.parameters());
  }

  boolean si() {
    return parameters.si();
  }

  boolean isForce() {
    return parameters.amplitude() == null;
  }

  /** Whether the waves were given by their period, and so are shown by it. */
  boolean byPeriod() {
    return parameters.period() != null;
  }

  public String y() {
    return parameters.reaction() != null
        ? "Relative displacement (m)"
        : si() ? "Displacement (m)" : "Displacement $Y$";
  }

  public String v() {
    return parameters.reaction() != null
        ? "Relative velocity (m/s)"
        : si() ? "Velocity (m/s)" : "Velocity $Y′$";
  }

  String time() {
    return si() ? "Time (s)" : "Time $t$";
  }

  public String omega() {
    return byPeriod()
        ? "Wave period $T$" + (si() ? " (s)" : "")
        : si() ? "Wave frequency $ω$ (rad/s)" : "Wave frequency $Ω$";
  }

  public String level() {
    return isForce()
        ? "Force" + (si() ? " (N)" : " $G$")
        : "Wave amplitude" + (si() ? " (m)" : " $A/R$");
  }

  public String power() {
    return si() ? "Power (W)" : "Power $P$";
  }

  /** An axis of the result, or a varied parameter. */
  String axis(Axis axis) {
    return switch (axis.name()) {
      case "omega" -> omega();
      case "amplitude", "force" -> level();
      default -> parameter(axis.name(), axis.unit());
    };
  }

  /** Where a value of an axis is drawn. */
  DoubleUnaryOperator place(Axis axis) {
    return axis.name().equals("omega") && byPeriod()
        ? omega -> 2 * Math.PI / omega
        : value -> value;
  }

  public static String parameter(String name, String unit) {
    return String.join(" ", NAMES.getOrDefault(name, List.of(words(name))))
        + (printed(unit).isEmpty() ? "" : " (" + printed(unit) + ")");
  }

  /** A number, with a unit if the result has units. */
  String value(double value, String unit) {
    return Text.number(value) + (si() && !Double.isNaN(value) ? " " + unit : "");
  }

  String levelValue(double value) {
    return value(value, isForce() ? "N" : "m");
  }

  /** Those of level and frequency that are fixed, or the seas. */
  String wave() {
    List<String> parts = new ArrayList<>();
    if (parameters.omega() != null && parameters.levels().count() == 1) {
      parts.add(
          (isForce() ? si() ? "force" : "$G$" : si() ? "$A$" : "$A/R$")
              + " = "
              + levelValue(parameters.levels().lo()));
    }
    if (parameters.omega() != null && parameters.omegas().count() == 1) {
      parts.add(
          byPeriod()
              ? "$T$ = " + value(2 * Math.PI / parameters.omegas().lo(), "s")
              : (si() ? "$ω$" : "$Ω$") + " = " + value(parameters.omegas().lo(), "rad/s"));
    }
    if (parameters.spectrum() != null) {
      parts.add(
          parameters.site() != null
              ? "the seas of " + Lettering.literal(parameters.site().replaceFirst(".*[/\\\\]", ""))
              : parameters.spectrum().equals("pm")
                  ? "Pierson–Moskowitz spectrum"
                  : "JONSWAP spectrum");
      Stream.ofNullable(parameters.hm0())
          .filter(each -> each.count() == 1)
          .forEach(each -> parts.add("$H_{m0}$ = " + value(each.lo(), "m")));
      Stream.ofNullable(parameters.tp())
          .filter(each -> each.count() == 1)
          .forEach(each -> parts.add("$T_p$ = " + value(each.lo(), "s")));
    }
    return String.join(", ", parts);
  }

  /** The wave and the model, but for what was varied. */
  public String setting() {
    if (parameters.source() != null) {
      return "Coefficients: " + Lettering.literal(parameters.source()) + ".";
    }
    String wave = wave();
    List<String> varied = Lists.map(parameters.varied(), Parameters.Varied::name);
    return (wave.isEmpty() ? "" : "Wave: " + wave + ".  ")
        + (parameters.radiation() == null ? "" : model(Set.copyOf(varied)));
  }

  /** The model in a sentence, but for some of its parameters. */
  String model(Set<String> varied) {
    return "Model: " + String.join(", ", numbers(varied)) + ".";
  }

  /** A force with its numbers, but for those that were varied. */
  private static String force(Parameters.Force force, Set<String> varied) {
    Optional<PartKind> kind = Optional.ofNullable(ForceKind.all().get(force.kind()));
    List<String> numbers = new ArrayList<>();
    Map<Object, Object> all = new LinkedHashMap<>(force.keys());
    if (all.get("constants") instanceof Map<?, ?> constants) {
      all.putAll(constants);
    }
    all.forEach(
        (name, value) -> {
          String key = name.toString();
          if (value instanceof Number number && !varied.contains(force.title() + "." + key)) {
            String unit = kind.flatMap(each -> each.key(key)).map(Key::unit).orElse("");
            boolean large = unit.startsWith("N") && Math.abs(number.doubleValue()) >= 1e3;
            double shown = number.doubleValue() / (large ? 1e3 : 1);
            String prefixed = (large ? "k" : "") + printed(unit);
            numbers.add(Text.message("%s %s %s", key.replace('_', ' '), shown, prefixed).strip());
          } else if (key.equals("formula")) {
            numbers.add(cut(value.toString()));
          }
        });
    return Lettering.literal(
        (force.name() == null ? force.kind().replace('-', ' ') : force.title())
            + (numbers.isEmpty() ? "" : " (" + String.join(", ", numbers) + ")"));
  }

  private static String cut(String law) {
    return law.length() > LONGEST_LAW ? law.substring(0, LONGEST_LAW) + "…" : law;
  }

  private static String printed(String unit) {
    return unit.equals("1") ? "" : unit.replace("^3", "³").replace("^2", "²").replace(' ', '·');
  }

  /** A parameter such as oblique-springs.span in words. A bare name is the user's own symbol. */
  private static String words(String name) {
    String[] parts =
        name.replace('_', ' ')
            .replace('-', ' ')
            .replaceFirst("^reaction\\.", "second body.")
            .split("\\.", 2);
    String key = parts[parts.length - 1];
    return Lettering.literal(
        (key.length() > 3 ? Character.toUpperCase(key.charAt(0)) + key.substring(1) : key)
            + (parts.length > 1 ? " of the " + parts[0] : ""));
  }

  private List<String> numbers(Set<String> varied) {
    List<String> parts = new ArrayList<>();
    BiConsumer<String, String> add =
        (name, value) -> {
          List<String> known = NAMES.getOrDefault(name, List.of());
          String symbol = known.size() > 1 ? known.get(1) : Lettering.literal(name);
          if (!varied.contains(name)) {
            parts.add(symbol + " = " + value.replaceFirst("^-", "−"));
          }
        };
    Parameters.RealBuoy buoy = parameters.buoy();
    if (buoy != null) {
      add.accept("radius", value(buoy.radius(), "m"));
      if (buoy.k1() != 0 || buoy.k3() != 0) {
        add.accept("k1", value(buoy.k1() / 1e3, "kN/m"));
        add.accept("k3", value(buoy.k3() / 1e3, "kN/m³"));
      }
      Parameters.Generator generator = parameters.generator();
      if (generator == null || buoy.damping() > 0) {
        add.accept("damping", value(buoy.damping() / 1e3, "kN·s/m"));
      }
      if (generator != null) {
        parts.add(Lettering.literal(generator.kind()) + " generator");
        add.accept("resistance", value(generator.resistance(), "Ω"));
      }
      Parameters.Reaction reaction = parameters.reaction();
      if (reaction != null) {
        parts.add(reaction.body() == null ? "an inner mass" : "a second body");
        add.accept("reaction.mass", value(reaction.mass(), "kg"));
      }
      parameters.forceList().forEach(force -> parts.add(force(force, varied)));
      return parts;
    }
    String law = parameters.law();
    if (law != null) {
      parts.add("$F$ = " + Lettering.literal(cut(law)));
      parameters.constants().forEach((name, value) -> add.accept(name, Text.number(value)));
    } else {
      if (!varied.contains("stiffness") && !varied.contains("omega_n")) {
        add.accept(
            parameters.stiffness() < 0 ? "omega_n" : "stiffness",
            Text.number(parameters.stiffness() < 0 ? parameters.omegaN() : parameters.stiffness()));
      }
      if (parameters.gamma() != null && parameters.gamma().size() == 1) {
        add.accept("gamma", Text.number(parameters.firstGamma()));
      }
    }
    add.accept("delta1", Text.number(parameters.delta1(), 3));
    add.accept("delta2", Text.number(parameters.delta2()));
    if (parameters.coupling() > 0) {
      add.accept("theta", Text.number(parameters.theta()));
      add.accept("coupling", Text.number(parameters.coupling()));
    }
    if (parameters.asPrinted()) {
      parts.add("as the paper prints it");
    }
    return parts;
  }
}
