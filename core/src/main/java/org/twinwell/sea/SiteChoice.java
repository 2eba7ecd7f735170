package org.twinwell.sea;

import java.util.List;
import java.util.Map;
import org.twinwell.input.Spelling;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * The answers to what a site's file leaves open.
 *
 * @param place a number from 1, a name, or latitude and longitude with a comma; empty for the only
 *     one
 * @param columns for hm0, te, tp, tm01, tz or weight, the name of its column. A weight may be none
 */
public record SiteChoice(String place, Map<String, String> columns) {
  /** Leaves all to the file. */
  public static final SiteChoice NONE = new SiteChoice("", Map.of());

  public SiteChoice {
    columns = Map.copyOf(columns);
    List<String> kinds = List.of("hm0", "te", "tp", "tm01", "tz", "weight");
    for (String kind : columns.keySet()) {
      Require.that(
          kinds.contains(kind),
          "`column` has no kind %s; %s",
          Text.quote(kind),
          Spelling.suggest(kind, kinds));
    }
  }
}
