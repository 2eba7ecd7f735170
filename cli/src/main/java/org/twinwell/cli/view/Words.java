package org.twinwell.cli.view;

import java.util.ArrayList;
import java.util.List;
import org.twinwell.model.Range;
import org.twinwell.model.Text;
import org.twinwell.store.Node;

/** Names of quantities, with units where a result has them. */
record Words(Node parameters) {
  static Words of(Node summary) {
    return new Words(summary.get("parameters"));
  }

  boolean si() {
    return parameters.text("units").equals("si");
  }

  boolean isForce() {
    return !parameters.has("amplitude");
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
    if (parameters.get(isForce() ? "force" : "amplitude").value() instanceof Number level) {
      parts.add(
          (isForce() ? si() ? "F" : "G" : si() ? "A" : "A/R")
              + " = "
              + levelValue(level.doubleValue()));
    }
    if (parameters.get("omega").value() instanceof Number omega) {
      parts.add((si() ? "ω" : "Ω") + " = " + value(omega.doubleValue(), "rad/s"));
    }
    return String.join(", ", parts);
  }

  /** A parameter that is a range or a number. */
  Range range(String key) {
    Node node = parameters.get(key);
    return node.has("count")
        ? new Range(node.number("lo"), node.number("hi"), (int) node.number("count"))
        : Range.of(node.number());
  }
}
