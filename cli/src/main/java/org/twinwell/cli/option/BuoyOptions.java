package org.twinwell.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.twinwell.device.Description;
import org.twinwell.input.Spelling;
import org.twinwell.run.Study;
import org.twinwell.util.Require;
import org.twinwell.util.Text;
import picocli.CommandLine.Option;

/** A buoy file, and the numbers that replace its own. */
public class BuoyOptions {
  @Option(
      names = "--buoy",
      paramLabel = "FILE",
      description = "A real buoy, in TOML. Options and results are then in SI units.")
  @Nullable Path buoy;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "A number of the buoy file to replace, or a constant of a law. Repeat it for each.")
  private List<String> settings = new ArrayList<>();

  /** The buoy; without a file, the paper's model. */
  public Description description() {
    Require.that(
        buoy != null || settings.isEmpty(),
        "--set replaces numbers of --buoy, or gives the constants of a law; there is neither");
    return with(buoy == null ? Description.paper() : Description.read(buoy), settings());
  }

  /** A study of its description. */
  public Study study(Study.Kind kind) {
    return Study.of(kind, description());
  }

  /** A description with other values, by the names of its parameters. */
  public static Description with(Description plain, Map<String, Double> values) {
    Description description = plain;
    for (Map.Entry<String, Double> value : values.entrySet()) {
      description = description.with(value.getKey(), value.getValue());
    }
    return description;
  }

  final Map<String, Double> settings() {
    Map<String, Double> values = new TreeMap<>();
    for (String setting : settings) {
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
