package org.twinwell.result.export;

import java.util.List;
import org.twinwell.attractor.Regime;
import org.twinwell.basin.Basins;
import org.twinwell.result.Column;
import org.twinwell.result.summary.AttractorEntry;
import org.twinwell.result.summary.RegimeStyle;
import org.twinwell.store.NetCdf;
import org.twinwell.store.NetCdf.Attributes;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/** Says what the values of a variable mean, as the CF conventions spell it. */
final class Meanings {
  private Meanings() {}

  /** Its name and unit, and for kinds of motion what each bit stands for. */
  static Attributes describe(Attributes variable, Column column) {
    variable.text("long_name", column.meaning());
    if (!column.unit().isEmpty()) {
      variable.text("units", column.unit());
    }
    if (column.name().matches("regimes?")) {
      List<Regime> all = List.of(Regime.values());
      NetCdf.Type type = column.name().equals("regime") ? NetCdf.Type.INT : NetCdf.Type.SHORT;
      variable.numbers("flag_masks", type, Lists.numbers(all, Regime::bit));
      flags(variable, Lists.map(all, Meanings::name));
      legend(variable, Lists.map(all, RegimeStyle::colour), Lists.map(all, RegimeStyle::words));
    }
    return variable;
  }

  static String name(Regime regime) {
    return regime == Regime.SMALL_ORBIT ? "small_orbit" : Text.label(regime).replace('-', '_');
  }

  /**
   * The labels of basins: two for the starts that reach no attractor, and then the attractors' ids.
   */
  static void ofLabels(Attributes variable, List<AttractorEntry> attractors, int wells) {
    List<Regime> lost = List.of(Regime.DIVERGED, Regime.UNDECIDED);
    List<String> names =
        Lists.concat(
            Lists.map(lost, Meanings::name),
            Lists.map(attractors, each -> each.name() + " " + each.id()));
    variable.numbers(
        "flag_values", NetCdf.Type.SHORT, Indices.map(names.size(), i -> Basins.DIVERGED + i));
    flags(variable, names);
    legend(
        variable,
        Lists.concat(Lists.map(lost, RegimeStyle::colour), RegimeStyle.colours(attractors)),
        Lists.concat(
            Lists.map(lost, RegimeStyle::words),
            Lists.map(attractors, each -> RegimeStyle.name(each, wells))));
  }

  /** How xarray is told to read bytes as truth values. */
  static void ofTruth(Attributes variable) {
    variable.numbers("flag_values", NetCdf.Type.BYTE, 0, 1).text("dtype", "bool");
    flags(variable, List.of("false", "true"));
  }

  private static void flags(Attributes variable, List<String> meanings) {
    variable.text(
        "flag_meanings",
        String.join(" ", Lists.map(meanings, each -> each.replaceAll("\\W+", "_"))));
  }

  /** How Twinwell's pictures show each flag. */
  private static void legend(Attributes variable, List<Integer> colours, List<String> names) {
    variable
        .text(
            "flag_colors",
            String.join(" ", Lists.map(colours, colour -> Text.format("#%06x", colour))))
        .text("flag_labels", String.join("\n", names));
  }
}
