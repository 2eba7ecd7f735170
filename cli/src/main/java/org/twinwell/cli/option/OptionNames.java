package org.twinwell.cli.option;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinwell.device.kind.PartKind;
import org.twinwell.run.Study;

/**
 * Says where a quantity came from. The library names one in back quotes, as in {@code `omega`}; a
 * user knows it as an option, or as a key of the buoy file.
 */
public final class OptionNames {
  private static final Pattern QUANTITY = Pattern.compile("`(\\w+)`");

  /** Any other word in back quotes is a user's own, and stays as it is. */
  private static final Set<String> OPTIONS =
      Stream.concat(
              Stream.of(Study.Kind.values())
                  .flatMap(kind -> kind.options().stream())
                  .map(Object::toString),
              Stream.of(
                      "backend buoy coupling delta1 delta2 device law omegaN out set stiffness theta threads"
                          .split(" ", -1))
                  .map(name -> "`" + name + "`"))
          .collect(Collectors.toSet());

  /** Quantities that a buoy file spells otherwise than as a key of their name. */
  private static final Map<String, String> OF_BUOY =
      Map.of(
          "delta2",
          "damping under [pto]",
          "law",
          "the sum of the forces",
          "theta",
          "resistance over inductance under [generator]");

  private final Map<String, String> others = new HashMap<>(Map.of("blind-periods", "--no-capture"));

  /** For a command; {@code given} tells whether it was given an option. */
  public OptionNames(Predicate<String> given) {
    if (given.test("--buoy")) {
      for (PartKind table : List.of(PartKind.BUOY, PartKind.WATER, PartKind.RADIATION)) {
        table.keys.forEach(
            key ->
                others.put(
                    key.name().replace('_', '-'), key.name() + " under [" + table.name + "]"));
      }
      others.putAll(OF_BUOY);
    }
    if (given.test("--period") && !given.test("--omega")) {
      others.put("omega", "the frequency of --period");
    }
  }

  /** A message of the library in the user's terms. */
  public String spell(String message) {
    // A range to widen is that of the option itself, whichever quantity it gave.
    return QUANTITY
        .matcher(
            others.containsKey("omega")
                ? message.replaceAll("(widen|narrow|end of) `omega`", "$1 `period`")
                : message)
        .replaceAll(found -> Matcher.quoteReplacement(name(found.group(1))));
  }

  private String name(String quantity) {
    String name = quantity.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    String quoted = '`' + quantity + '`';
    return others.getOrDefault(name, OPTIONS.contains(quoted) ? "--" + name : quoted);
  }
}
