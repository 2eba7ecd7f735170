package org.twinwell.paper;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.twinwell.orbit.Bifurcation;
import org.twinwell.orbit.Method;
import org.twinwell.orbit.Motion;
import org.twinwell.result.Result;
import org.twinwell.result.summary.BranchesResults;
import org.twinwell.result.summary.HydroResults;
import org.twinwell.result.summary.LociResults;
import org.twinwell.result.summary.MapResults;
import org.twinwell.result.summary.PaperResults;
import org.twinwell.result.summary.StrobeResults;
import org.twinwell.store.Csv;
import org.twinwell.store.Npy;
import org.twinwell.util.Indices;
import org.twinwell.util.Text;

/**
 * The paper's quantitative statements, in our words, each judged by a stated rule against saved
 * results.
 */
public final class Claims {
  private final Path folder;
  private final List<PaperResults.Claim> list = new ArrayList<>();

  private Claims(Path folder) {
    this.folder = folder;
  }

  public static List<PaperResults.Claim> check(Path folder) throws IOException {
    Claims claims = new Claims(folder);
    claims.diagrams();
    claims.maps();
    return claims.list;
  }

  private void add(String paper, String computed, String rule, boolean agrees) {
    list.add(new PaperResults.Claim(paper, computed, rule, agrees));
  }

  private void near(String paper, double stated, double computed) {
    add(
        paper,
        number(computed),
        "within 2% of " + Text.number(stated),
        Math.abs(computed / stated - 1) <= 0.02);
  }

  private void diagrams() throws IOException {
    BranchesResults strong = part(Paper.STRONG).as(BranchesResults.class);
    StrobeResults.Bandwidth band = part(Paper.STRONG).as(StrobeResults.class).bandwidth();
    Csv attractors = part(Paper.STRONG).table("attractors.csv");
    double lo = band == null ? Double.NaN : band.lo();
    double hi = band == null ? Double.NaN : band.hi();
    double r2 = part("hydro").as(HydroResults.class).paperR2();
    add(
        "Three states reproduce the radiation kernel.",
        "r² = " + number(r2),
        "r² of 0.99 or more",
        r2 >= 0.99);
    near(
        "At A/R = 0.1 the orbit in one well doubles its period near Ω = 1.2.",
        1.2,
        strong.highest(Method.EXACT, Bifurcation.Kind.PERIOD_DOUBLING, Motion.INTRA_WELL));
    near(
        "At A/R = 0.1 chaos reaches from there down to about Ω = 0.9.",
        0.9,
        Arrays.stream(attractors.where("kind", "chaotic").numbers("omega"))
            .filter(omega -> !(omega < hi))
            .min()
            .orElse(Double.NaN));
    for (Bifurcation.Kind kind :
        List.of(Bifurcation.Kind.SYMMETRY_BREAK, Bifurcation.Kind.PERIOD_DOUBLING)) {
      Motion branch =
          kind == Bifurcation.Kind.SYMMETRY_BREAK ? Motion.INTER_WELL : Motion.INTRA_WELL;
      double exact = strong.highest(Method.EXACT, kind, branch);
      double asymptotic = strong.highest(Method.ASYMPTOTIC, kind, branch);
      add(
          "At A/R = 0.1 the asymptotic "
              + Text.label(kind).replace('-', ' ')
              + " agrees very well with the numerical one.",
          say("Ω = %s against %s", asymptotic, exact),
          "within 5%",
          Math.abs(asymptotic / exact - 1) <= 0.05);
    }
    double breaking =
        strong.highest(Method.EXACT, Bifurcation.Kind.SYMMETRY_BREAK, Motion.INTER_WELL);
    double fold = strong.highest(Method.EXACT, Bifurcation.Kind.FOLD, Motion.INTER_WELL);
    add(
        "The effective bandwidth lies between two symmetry breaks.",
        say(
            "it runs from %s to %s; the highest symmetry break is at %s and the fold Cf1 at %s",
            lo, hi, breaking, fold),
        "a symmetry break within 1% of its upper edge",
        Math.abs(breaking / hi - 1) < 0.01);
    add(
        "B_L lies around Ω = 1.",
        say("%s to %s at A/R = 0.1", lo, hi),
        "the band holds Ω = 1",
        lo < 1 && hi > 1);
    double[] power = attractors.numbers("power");
    double peak =
        power.length == 0
            ? Double.NaN
            : attractors.number(Indices.ofLargest(power.length, i -> power[i]), "omega");
    add(
        "The power is highest within the effective bandwidth.",
        "highest at Ω = " + number(peak),
        "inside the band",
        peak >= lo && peak <= hi);
    Csv weak = part(Paper.WEAK).table("attractors.csv");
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
    MapResults usual = part(Paper.loci("50")).as(MapResults.class);
    double opens = usual.criticalAmplitudes().bandOpens();
    add(
        "B_L is the only attractor somewhere once A/R passes 0.05.",
        "the band is 0.05 wide from A/R = " + number(opens),
        "within 0.01",
        Math.abs(opens - 0.05) <= 0.01);
    double middle = width("50", 0.125);
    double top = width("50", 0.2);
    add(
        "Above A/R = 0.125 the bandwidth hardly grows.",
        say("%s at 0.125 and %s at 0.2", middle, top),
        "within 10%",
        Math.abs(top / middle - 1) <= 0.1);
    double limits = usual.criticalAmplitudes().chaosLimits();
    add(
        "B_L with chaos borders the band on the right.",
        Double.isNaN(limits)
            ? "not resolved by this map"
            : "from A/R = " + number(limits) + " upwards",
        "somewhere in the map",
        limits > 0);
    add(
        "At large amplitudes the bandwidth does not depend on γ.",
        say(
            "at A/R = 0.2: %s, %s and %s for γ = 30, 50 and 90",
            width("30", 0.2), top, width("90", 0.2)),
        "within 10%",
        Math.abs(width("90", 0.2) / width("30", 0.2) - 1) <= 0.1);
    LociResults.Levels deeper = crossings("30").asymptotic();
    LociResults.Levels shallower = crossings("90").asymptotic();
    higherForDeeperWells("cr1", deeper.cr1(), shallower.cr1());
    higherForDeeperWells("cr2", deeper.cr2(), shallower.cr2());
    double lowest = crossings("50").exact().cr3();
    add(
        "Below a critical amplitude cr3 nothing bifurcates.",
        "exact, for γ = 50: " + number(lowest),
        "a lowest bifurcation exists",
        !Double.isNaN(lowest));
    double deep = largestPower("30");
    double shallow = largestPower("90");
    add(
        "Deeper wells give more power.",
        say("at most %s for γ = 30 and %s for 90", deep, shallow),
        "higher for γ = 30",
        deep > shallow);
  }

  private void higherForDeeperWells(String name, double deep, double shallow) {
    add(
        "The critical amplitude " + name + " is higher for deeper wells.",
        say("asymptotic: %s for γ = 30 and %s for 90", deep, shallow),
        "the curves cross, higher for γ = 30",
        deep > shallow);
  }

  private LociResults.ByMethod crossings(String gamma) throws IOException {
    return part(Paper.loci(gamma)).as(LociResults.class).crossings();
  }

  private double largestPower(String gamma) throws IOException {
    return Npy.largest(folder.resolve(Paper.loci(gamma)).resolve("power.npy"));
  }

  /** At the map's nearest amplitude. */
  private double width(String gamma, double amplitude) throws IOException {
    Csv band = part(Paper.loci(gamma)).table("bandwidth.csv");
    int row = Indices.ofLeast(band.size(), i -> Math.abs(band.number(i, "amplitude") - amplitude));
    return band.number(row, "hi") - band.number(row, "lo");
  }

  private static String span(double[] omegas) {
    return omegas.length == 0
        ? "nowhere"
        : "between Ω = " + number(omegas[0]) + " and " + number(omegas[omegas.length - 1]);
  }

  /** A phrase with numbers, any of which may be missing. */
  private static String say(String pattern, double... values) {
    return Text.format(pattern, Arrays.stream(values).mapToObj(Claims::number).toArray());
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "none" : Text.number(value, 3);
  }

  private Result part(String part) throws IOException {
    return Result.read(folder.resolve(part));
  }
}
