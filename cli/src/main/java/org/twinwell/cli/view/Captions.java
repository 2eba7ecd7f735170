package org.twinwell.cli.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.twinwell.cli.summary.ArrayAxis;
import org.twinwell.cli.summary.Parameters;
import org.twinwell.cli.summary.Summary;
import org.twinwell.model.Text;

/** Names of quantities, with units where a result has them. */
record Captions(Parameters parameters) {
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "gamma",
          "Cubic stiffness γ",
          "omega_n",
          "Spring frequency ω_n",
          "stiffness",
          "Linear stiffness",
          "delta1",
          "Radiation strength δ_1",
          "delta2",
          "Take-off damping δ_2",
          "theta",
          "Voltage decay θ",
          "k1",
          "Negative stiffness k_1",
          "k3",
          "Cubic stiffness k_3",
          "damping",
          "Take-off damping",
          "mass",
          "Mass");

  static Captions of(Summary summary) {
    return new Captions(summary.parameters());
  }

  boolean si() {
    return parameters.si();
  }

  boolean isForce() {
    return parameters.amplitude() == null;
  }

  String y() {
    return si() ? "Displacement (m)" : "Displacement Y";
  }

  String v() {
    return si() ? "Velocity (m/s)" : "Velocity Y′";
  }

  String time() {
    return si() ? "Time (s)" : "Time t";
  }

  String omega() {
    return si() ? "Wave frequency ω (rad/s)" : "Wave frequency Ω";
  }

  String level() {
    return isForce()
        ? "Force" + (si() ? " (N)" : " G")
        : "Wave amplitude" + (si() ? " (m)" : " A/R");
  }

  String power() {
    return si() ? "Power (W)" : "Power P";
  }

  /** An axis of the result, or a varied parameter. */
  String axis(ArrayAxis axis) {
    return switch (axis.name()) {
      case "omega" -> omega();
      case "amplitude", "force" -> level();
      default -> parameter(axis.name(), axis.unit());
    };
  }

  static String parameter(String name, String unit) {
    return PARAMETERS.getOrDefault(name, name)
        + (unit.isEmpty() || unit.equals("1")
            ? ""
            : " (" + unit.replace("^3", "³").replace("^2", "²").replace(' ', '·') + ")");
  }

  /** A number, with a unit if the result has units. */
  String value(double value, String unit) {
    return Text.number(value) + (si() && !Double.isNaN(value) ? " " + unit : "");
  }

  String levelValue(double value) {
    return value(value, isForce() ? "N" : "m");
  }

  /** Those of level and frequency that are fixed, such as "A/R = 0.1, Ω = 0.8". */
  String wave() {
    List<String> parts = new ArrayList<>();
    if (parameters.levels().count() == 1) {
      parts.add(
          (isForce() ? si() ? "F" : "G" : si() ? "A" : "A/R")
              + " = "
              + levelValue(parameters.levels().lo()));
    }
    if (parameters.omegas().count() == 1) {
      parts.add((si() ? "ω" : "Ω") + " = " + value(parameters.omegas().lo(), "rad/s"));
    }
    return String.join(", ", parts);
  }
}
