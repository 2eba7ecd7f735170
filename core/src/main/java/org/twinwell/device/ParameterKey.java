package org.twinwell.device;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.twinwell.device.kind.ForceKind;
import org.twinwell.device.kind.Key;
import org.twinwell.device.kind.PartKind;
import org.twinwell.input.TomlFile;
import org.twinwell.model.ForceLaw;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * Where a {@link Parameter} stands in a description.
 *
 * @param part the index of its part
 * @param isConstant whether {@code key} names a constant of the part's formula
 * @param aliases what a user may call it, each {@link #plain plainly} spelt
 */
record ParameterKey(
    Parameter parameter, int part, String key, boolean isConstant, List<String> aliases) {
  /** A varied parameter becomes a column or an axis, so it may not take the name of another. */
  private static final Set<String> RESERVED =
      Set.of(
          ("omega amplitude force y v direction lo hi method branch first_harmonic stable curve"
               + " voltage_rms multiplier parametric y1 y2 y3 y4 regimes power_expected law points"
               + " attractors hysteresis branches bifurcations attractor kind period well symmetric"
               + " fraction power cwr lyapunov y_min y_max regime survived_periods wells phase_lag"
               + " coexisting heave_max reaction_max")
              .split(" ", -1));

  /** The numbers that some parts state or could state. */
  static List<ParameterKey> in(List<Part> parts) {
    List<ParameterKey> all = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      for (Key key : part.kind.keys) {
        if (key.isNumber()
            && key.excludedBy().stream()
                .noneMatch(other -> part.has(other) || parts.get(0).has(other))) {
          all.add(of(parts, i, key.name(), key.unit(), false));
        }
      }
      for (String constant : constants(part)) {
        all.add(of(parts, i, constant, part.kind == PartKind.LAW ? "1" : "", true));
      }
    }
    return all;
  }

  private static Set<String> constants(Part part) {
    return part.has("formula") ? ForceLaw.constantsIn(part.text("formula")) : Set.of();
  }

  private static ParameterKey of(
      List<Part> parts, int index, String key, String unit, boolean isConstant) {
    Part part = parts.get(index);

    String usual = part.kind instanceof ForceKind ? part.name() + "." + key : key;
    String name = usual;
    String owner =
        part.kind.isTable() || part.kind instanceof ForceKind
            ? part.kind()
            : isConstant ? "set" : "model";
    if (part.kind instanceof ForceKind) {
      // Forces of one name are told apart by their place among the forces.

      List<String> forces =
          parts.stream()
              .filter(other -> other.kind instanceof ForceKind)
              .map(other -> safe(other.name()))
              .toList();
      if (Collections.frequency(forces, safe(part.name())) > 1) {
        name = part.name() + "-" + (forces.size() - (parts.size() - 1 - index)) + "." + key;
      }
    } else if (part.kind == PartKind.REACTION
        || (!part.kind.isTable()
            && parts.stream()
                .anyMatch(other -> isConstant ? other.has(key) : constants(other).contains(key)))) {
      name = owner + "." + key;
    }
    return new ParameterKey(
        new Parameter(
            RESERVED.contains(safe(name)) ? safe(name) + "_set" : safe(name), unit, part.role()),
        index,
        key,
        isConstant,
        Lists.map(List.of(name, owner + "." + key, usual), ParameterKey::plain));
  }

  /** A name that is safe in a table's header. */
  private static String safe(String name) {
    return name.strip().replaceAll("[^\\w.-]", "_").replaceFirst("^(?![A-Za-z])", "p_");
  }

  /** The one that a user means. */
  static ParameterKey among(List<ParameterKey> all, String typed) {
    List<ParameterKey> found = Lists.filter(all, each -> each.parameter.name().equals(typed));
    if (found.isEmpty()) {
      found = Lists.filter(all, each -> each.aliases.contains(plain(typed)));
    }
    Require.that(
        !found.isEmpty(),
        "this model has no %s; what can be set or varied: %s",
        Text.quote(typed),
        names(all));
    Require.that(
        found.size() == 1,
        "%s could be any of %s; give one of those",
        Text.quote(typed),
        names(found));
    return found.get(0);
  }

  private static String names(List<ParameterKey> some) {
    return String.join(", ", Lists.map(some, each -> each.parameter.name()));
  }

  private static String plain(String name) {
    return TomlFile.plain(name.strip()).replace(' ', '_');
  }

  /** Its part with another value for it, which is refused if it is out of range. */
  Part set(Part owner, double value) {
    if (isConstant) {
      return owner.withConstant(key, value);
    }
    Part part = owner;
    if (owner.kind == PartKind.SPRING && owner.isEmpty()) {
      part = owner.with("k1", 0.0).with("k3", 0.0);
    } else if (owner.kind == PartKind.CUBIC && !key.equals("gamma")) {
      part = owner.without("omega_n").without("stiffness");
    }
    return part.with(key, part.with(key, value).number(key));
  }
}
