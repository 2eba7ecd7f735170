package org.twinwell.cli.summary;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.twinwell.model.Range;

/**
 * An axis of a result's arrays, or of the grid that its tables cover.
 *
 * @param unit "1" if it has none; empty if it is not known
 */
public record ArrayAxis(String name, String unit, double[] values) {
  /** The key that every summary has. */
  public record All(List<ArrayAxis> axes) {}

  /**
   * Those of a command's result, slowest first. They follow from its parameters, so old results
   * have them too.
   */
  public static List<ArrayAxis> of(String command, Parameters given) {
    List<ArrayAxis> varied = given.varied().stream().map(Parameters.Varied::axis).toList();
    return switch (command) {
      case "basins" -> starts(given);
      case "advance" ->
          Stream.concat(
                  starts(given).stream(),
                  Stream.of(new ArrayAxis("component", "1", new double[] {0, 1})))
              .toList();
      case "strobe", "branches" ->
          !varied.isEmpty()
              ? varied
              : List.of(given.levels().count() > 1 ? level(given) : omega(given));
      case "map", "loci" ->
          varied.size() == 2
              ? varied
              : varied.isEmpty()
                  ? List.of(level(given), omega(given))
                  : given.levels().count() == 1
                      ? List.of(varied.get(0), omega(given))
                      : List.of(level(given), varied.get(0));
      case "sea" ->
          Stream.concat(
                  given.hm0() == null
                      ? Stream.empty()
                      : Stream.of(
                          new ArrayAxis("hm0", "m", Parameters.range(given.hm0()).values()),
                          new ArrayAxis("tp", "s", Parameters.range(given.tp()).values())),
                  varied.stream())
              .toList();
      default -> List.of();
    };
  }

  private static List<ArrayAxis> starts(Parameters given) {
    return List.of(
        of("v", "m/s", given.velocities().values(), given),
        of("y", "m", given.displacements().values(), given));
  }

  private static ArrayAxis level(Parameters given) {
    boolean isForce = given.amplitude() == null;
    return of(isForce ? "force" : "amplitude", isForce ? "N" : "m", given.levels().values(), given);
  }

  private static ArrayAxis omega(Parameters given) {
    return of(
        "omega",
        "rad/s",
        given.period() == null
            ? given.omegas().values()
            : frequencies(Parameters.range(given.period())),
        given);
  }

  /** Those of some periods, ascending. */
  public static double[] frequencies(Range periods) {
    return Arrays.stream(periods.values()).map(each -> 2 * Math.PI / each).sorted().toArray();
  }

  private static ArrayAxis of(String name, String unit, double[] values, Parameters given) {
    return new ArrayAxis(name, given.si() ? unit : "1", values);
  }
}
