package org.twinwell.cli.view;

import java.util.ArrayList;
import java.util.List;
import org.twinwell.cli.summary.Parameters;
import org.twinwell.cli.summary.Summary;
import org.twinwell.model.Text;

/** Names of quantities, with units where a result has them. */
record Captions(Parameters parameters) {
  static Captions of(Summary summary) {
    return new Captions(summary.parameters());
  }

  boolean si() {
    return parameters.units().equals("si");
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
