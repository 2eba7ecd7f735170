package org.twinwell.cli.option;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
                      "backend buoy delta1 delta2 device law omegaN out set stiffness theta threads"
                          .split(" ", -1))
                  .map(name -> "`" + name + "`"))
          .collect(Collectors.toSet());

  private static final Map<String, String> BUOY_KEYS =
      Map.ofEntries(
          Map.entry("body", "body under [buoy]"),
          Map.entry("delta2", "damping under [pto]"),
          Map.entry("density", "density under [water]"),
          Map.entry("depth", "depth under [water]"),
          Map.entry("firstColumn", "first_column under [buoy]"),
          Map.entry("gravity", "gravity under [water]"),
          Map.entry("heading", "heading under [buoy]"),
          Map.entry("law", "the sum of the forces"),
          Map.entry("lengthScale", "length_scale under [buoy]"),
          Map.entry("order", "order under [radiation]"),
          Map.entry("repair", "repair under [radiation] as"),
          Map.entry("theta", "resistance over inductance under [generator]"));

  private final Map<String, String> others = new HashMap<>(Map.of("blindPeriods", "--no-capture"));

  /** For a command; {@code given} tells whether it was given an option. */
  public OptionNames(Predicate<String> given) {
    if (given.test("--buoy")) {
      others.putAll(BUOY_KEYS);
    }
    if (given.test("--period") && !given.test("--omega")) {
      others.put("omega", "the frequency of --period");
    }
  }

  /** A message of the library in the user's terms. */
  public String spell(String message) {
    return QUANTITY
        .matcher(message)
        .replaceAll(found -> Matcher.quoteReplacement(name(found.group(1))));
  }

  private String name(String quantity) {
    String option = "--" + quantity.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    return others.getOrDefault(
        quantity, OPTIONS.contains('`' + quantity + '`') ? option : '`' + quantity + '`');
  }
}
