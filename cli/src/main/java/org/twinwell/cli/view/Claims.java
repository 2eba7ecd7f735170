package org.twinwell.cli.view;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.twinwell.model.Text;
import org.twinwell.store.Csv;
import org.twinwell.store.Json;
import org.twinwell.store.Node;
import org.twinwell.store.ResultFolder;

/**
 * The paper's quantitative statements, in our words, each judged by a stated rule against saved
 * results.
 */
public final class Claims {
  private final Path folder;
  private final List<Map<String, Object>> list = new ArrayList<>();

  private Claims(Path folder) {
    this.folder = folder;
  }

  public static List<Map<String, Object>> check(Path folder) throws IOException {
    Claims claims = new Claims(folder);
    claims.diagrams();
    claims.maps();
    return claims.list;
  }

  private void add(String paper, String computed, String rule, boolean agrees) {
    list.add(Json.object("paper", paper, "computed", computed, "rule", rule, "agrees", agrees));
  }

  private void near(String paper, double stated, double computed) {
    add(
        paper,
        number(computed),
        "within 2% of " + Text.number(stated),
        Math.abs(computed / stated - 1) <= 0.02);
  }

  private void diagrams() throws IOException {
    Node strong = summary(Paper.STRONG);
    Csv attractors = Csv.read(folder.resolve(Paper.STRONG).resolve("attractors.csv"));
    double lo = strong.get("bandwidth").number("lo");
    double hi = strong.get("bandwidth").number("hi");
    double r2 = summary("hydro").number("paper_r2");
    add(
        "Three states reproduce the radiation kernel.",
        "R² = " + number(r2),
        "R² of 0.99 or more",
        r2 >= 0.99);
    near(
        "At A/R = 0.1 the orbit in one well doubles its period near Ω = 1.2.",
        1.2,
        highest(strong, "exact", "period-doubling", "intra-well"));
    near(
        "At A/R = 0.1 chaos reaches from there down to about Ω = 0.9.",
        0.9,
        Arrays.stream(attractors.where("kind", "chaotic").numbers("omega"))
            .filter(omega -> !(omega < hi))
            .min()
            .orElse(Double.NaN));
    for (String kind : List.of("symmetry-break", "period-doubling")) {
      String branch = kind.equals("symmetry-break") ? "inter-well" : "intra-well";
      double exact = highest(strong, "exact", kind, branch);
      double asymptotic = highest(strong, "asymptotic", kind, branch);
      add(
          "At A/R = 0.1 the asymptotic "
              + kind.replace('-', ' ')
              + " agrees very well with the numerical one.",
          "Ω = " + number(asymptotic) + " against " + number(exact),
          "within 5%",
          Math.abs(asymptotic / exact - 1) <= 0.05);
    }
    double fold = highest(strong, "exact", "fold", "inter-well");
    add(
        "The effective bandwidth lies between two symmetry breaks.",
        "it runs from "
            + number(lo)
            + " to "
            + number(hi)
            + "; the highest symmetry break is at "
            + number(highest(strong, "exact", "symmetry-break", "inter-well"))
            + " and the fold Cf1 at "
            + number(fold),
        "a symmetry break within 1% of its upper edge",
        Math.abs(highest(strong, "exact", "symmetry-break", "inter-well") / hi - 1) < 0.01);
    add(
        "B_L lies around Ω = 1.",
        number(lo) + " to " + number(hi) + " at A/R = 0.1",
        "the band holds Ω = 1",
        lo < 1 && hi > 1);
    double[] power = attractors.numbers("power");
    double peak =
        IntStream.range(0, power.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> power[i]))
            .map(i -> attractors.number(i, "omega"))
            .orElse(Double.NaN);
    add(
        "The power is highest within the effective bandwidth.",
        "highest at Ω = " + number(peak),
        "inside the band",
        peak >= lo && peak <= hi);
    Csv weak = Csv.read(folder.resolve(Paper.WEAK).resolve("attractors.csv"));
    double[] both =
        weak.where("regime", "1").where("well", "upper").split("omega").stream()
            .filter(wave -> wave.size() > 1)
            .mapToDouble(wave -> wave.number(0, "omega"))
            .toArray();
    add(
        "At A/R = 0.034, B_r and B_n coexist.",
        span(both),
        "two period-1 attractors in one well",
        both.length > 0);
    double[] large = weak.where("regime", "2").numbers("omega");
    add(
        "At A/R = 0.034 there is no periodic motion across both wells.",
        "B_L: " + span(large),
        "no B_L at any frequency",
        large.length == 0);
  }

  private void maps() throws IOException {
    Node usual = summary(Paper.loci("50"));
    double opens = usual.get("critical_amplitudes").number("band_opens");
    add(
        "B_L is the only attractor somewhere once A/R passes 0.05.",
        "the band is 0.05 wide from A/R = " + number(opens),
        "within 0.01",
        Math.abs(opens - 0.05) <= 0.01);
    double middle = width("50", 0.125);
    double top = width("50", 0.2);
    add(
        "Above A/R = 0.125 the bandwidth hardly grows.",
        number(middle) + " at 0.125 and " + number(top) + " at 0.2",
        "within 10%",
        Math.abs(top / middle - 1) <= 0.1);
    double limits = usual.get("critical_amplitudes").number("chaos_limits");
    add(
        "B_L with chaos borders the band on the right.",
        Double.isNaN(limits)
            ? "not resolved by this map"
            : "from A/R = " + number(limits) + " upwards",
        "somewhere in the map",
        limits > 0);
    add(
        "At large amplitudes the bandwidth does not depend on γ.",
        "at A/R = 0.2: "
            + number(width("30", 0.2))
            + ", "
            + number(top)
            + " and "
            + number(width("90", 0.2))
            + " for γ = 30, 50 and 90",
        "within 10%",
        Math.abs(width("90", 0.2) / width("30", 0.2) - 1) <= 0.1);
    for (String name : List.of("cr1", "cr2", "cr3")) {
      double deep = summary(Paper.loci("30")).get("crossings").get("asymptotic").number(name);
      double shallow = summary(Paper.loci("90")).get("crossings").get("asymptotic").number(name);
      if (!name.equals("cr3")) {
        add(
            "The critical amplitude " + name + " is higher for deeper wells.",
            "asymptotic: " + number(deep) + " for γ = 30 and " + number(shallow) + " for 90",
            "the curves cross, higher for γ = 30",
            deep > shallow);
      } else {
        add(
            "Below a critical amplitude cr3 nothing bifurcates.",
            "exact, for γ = 50: " + number(usual.get("crossings").get("exact").number(name)),
            "a lowest bifurcation exists",
            usual.get("crossings").get("exact").has(name));
      }
    }
    double deep = largestPower("30");
    double shallow = largestPower("90");
    add(
        "Deeper wells give more power.",
        "at most " + number(deep) + " for γ = 30 and " + number(shallow) + " for 90",
        "higher for γ = 30",
        deep > shallow);
  }

  private double largestPower(String gamma) throws IOException {
    return new MapPanels(folder.resolve(Paper.loci(gamma)), summary(Paper.loci(gamma)))
        .largest("power.npy");
  }

  /** At the map's nearest amplitude. */
  private double width(String gamma, double amplitude) throws IOException {
    Csv band = Csv.read(folder.resolve(Paper.loci(gamma)).resolve("bandwidth.csv"));
    int row =
        IntStream.range(0, band.size())
            .boxed()
            .min(Comparator.comparingDouble(i -> Math.abs(band.number(i, "amplitude") - amplitude)))
            .orElseThrow();
    return band.number(row, "hi") - band.number(row, "lo");
  }

  private static double highest(Node summary, String method, String kind, String branch) {
    return summary.items("bifurcations").stream()
        .filter(
            found ->
                found.text("method").equals(method)
                    && found.text("kind").equals(kind)
                    && found.text("branch").equals(branch)
                    && found.number("period") == 1)
        .mapToDouble(found -> found.number("omega"))
        .max()
        .orElse(Double.NaN);
  }

  private static String span(double[] omegas) {
    return omegas.length == 0
        ? "nowhere"
        : "between Ω = " + number(omegas[0]) + " and " + number(omegas[omegas.length - 1]);
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "none" : Text.number(value, 3);
  }

  private Node summary(String part) throws IOException {
    return ResultFolder.summary(folder.resolve(part));
  }
}
