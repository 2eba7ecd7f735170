package org.twinwell.cli.option;

import java.util.List;
import java.util.Map;
import org.twinwell.model.Absorber;
import org.twinwell.model.Units;

/** A model as the user gave it, whose numbers can be replaced. */
public interface ModelSource {
  /** What a sweep needs of a model, without its description, which costs more. */
  record Variant(Absorber absorber, Units units, double draft) {}

  List<Tunable> tunables();

  /** The same with other values, by the keys of {@link #tunables}. */
  ModelSource with(Map<String, Double> values);

  /** The values of those tunables that shape its motion and that it states, by key. */
  Map<String, Double> values();

  /** The options that give this model. */
  List<String> arguments();

  Variant variant();

  Model model();
}
