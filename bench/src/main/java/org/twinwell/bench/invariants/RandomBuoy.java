package org.twinwell.bench.invariants;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Range;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;

/**
 * A hemisphere with seeded random parts, and a wave for it. Lengths are in radii, times in √(R/g),
 * and forces in the buoyancy of one radius.
 *
 * @param radius in m
 * @param spring the shape of its spring
 * @param tilt a constant force, which makes the law lopsided
 * @param stops where its end stops lie
 * @param side 1, or −1 for its mirror image
 * @param coupling its inner mass and its generator
 */
record RandomBuoy(
    double radius,
    Spring spring,
    double tilt,
    double damping,
    double drag,
    double friction,
    Interval stops,
    int order,
    double amplitude,
    double omega,
    int side,
    Coupling coupling) {
  private static final double DENSITY = 1025;
  private static final double GRAVITY = 9.81;

  // The end stops' stiffness, and the velocity over which friction turns round.
  private static final double STOP = 20;
  private static final double SLIP = 0.02;

  /** The resistance of a generator's coil, in ohms. */
  static final double COIL = 0.2;

  /** The shapes of spring. */
  enum Shape {
    CUBIC,
    OBLIQUE,
    MAGNET,
    FREE_PLAY,
    NONE
  }

  /**
   * A spring.
   *
   * @param strength its negative stiffness at the middle; above 1 it makes two wells
   * @param width the length over which it hardens
   */
  record Spring(Shape shape, double strength, double width) {}

  /**
   * What else moves with it.
   *
   * @param inner the inner mass's share of the displacement; 0 for none
   * @param generator its kind; empty for none. It is as strong a damper as the take-off
   * @param rate at which the generator's force follows the velocity
   */
  record Coupling(double inner, String generator, double rate) {
    static final Coupling NONE = new Coupling(0, "", 1);

    /** One buoy in five has an inner mass, and one in five a generator. */
    static Coupling of(SplittableRandom random) {
      return new Coupling(
          random.nextInt(5) == 0 ? random.nextDouble(0.15, 0.6) : 0,
          random.nextInt(5) > 0 ? "" : random.nextBoolean() ? "electromagnetic" : "piezoelectric",
          StrictMath.pow(10, random.nextDouble(-0.7, 1.7)));
    }
  }

  /**
   * Its radius runs from 0.2 to 10 m, its wells from none to deep, and its damping from light to
   * heavy.
   */
  static RandomBuoy of(long seed) {
    SplittableRandom random = new SplittableRandom(seed).split();
    DoubleBinaryOperator between = (lo, hi) -> lo * StrictMath.pow(hi / lo, random.nextDouble());
    Coupling coupling = Coupling.of(new SplittableRandom(-seed).split());
    Shape shape = random.nextInt(12) == 0 ? Shape.FREE_PLAY : Shape.values()[random.nextInt(3)];
    return new RandomBuoy(
        between.applyAsDouble(0.2, 10),
        new Spring(shape, between.applyAsDouble(0.7, 2), between.applyAsDouble(0.15, 0.35)),
        shape != Shape.FREE_PLAY && random.nextBoolean() ? random.nextDouble(-0.02, 0.02) : 0,
        between.applyAsDouble(0.02, 0.8),
        (random.nextInt(3) == 0 ? between.applyAsDouble(0.1, 2) : 0) * (coupling.inner > 0 ? 0 : 1),
        random.nextInt(5) == 0 ? between.applyAsDouble(0.001, 0.01) : 0,
        random.nextInt(5) == 0
            ? new Interval(-random.nextDouble(0.3, 0.5), random.nextDouble(0.3, 0.5))
            : Interval.ALL,
        random.nextInt(4) == 0 ? 5 : 0,
        between.applyAsDouble(0.01, 0.15),
        between.applyAsDouble(0.35, 1.5),
        1,
        coupling);
  }

  RandomBuoy mirrored() {
    return new RandomBuoy(
        radius, spring, tilt, damping, drag, friction, stops, order, amplitude, omega, -side,
        coupling);
  }

  RandomBuoy scaled(double factor) {
    return new RandomBuoy(
        factor * radius,
        spring,
        tilt,
        damping,
        drag,
        friction,
        stops,
        order,
        amplitude,
        omega,
        side,
        coupling);
  }

  /** With no spring and no tilt. */
  RandomBuoy bare() {
    return new RandomBuoy(
        radius,
        new Spring(Shape.NONE, 0, 1),
        0,
        damping,
        drag,
        friction,
        stops,
        order,
        amplitude,
        omega,
        side,
        coupling);
  }

  double time() {
    return Math.sqrt(radius / GRAVITY);
  }

  /** Its hull alone, with the same radiation model. */
  RandomBuoy uncoupled() {
    return new RandomBuoy(
        radius,
        spring,
        tilt,
        damping,
        drag,
        friction,
        stops,
        order,
        amplitude,
        omega,
        side,
        Coupling.NONE);
  }

  /** In kg. */
  double displaced() {
    return 2 * Math.PI / 3 * DENSITY * radius * radius * radius;
  }

  /** The mass that its spring feels, in kg. */
  double mass() {
    return displaced() * (coupling.inner > 0 ? coupling.inner * (1 - coupling.inner / 1.5) : 1.5);
  }

  /**
   * The hydrostatic stiffness, in N/m. A linear guide that gives the same frequency takes its place
   * behind an inner mass.
   */
  double stiffness() {
    return mass() * GRAVITY / radius;
  }

  /** Its damper, in N·s/m. */
  double damper() {
    return damping * stiffness() * time();
  }

  /** The options of its regular wave. */
  String wave() {
    return "--amplitude " + amplitude * radius + " --omega " + omega / time();
  }

  /** The options of a sea like that wave, with records of so many peak periods. */
  String sea(int periods) {
    double peak = 2 * Math.PI / Math.min(omega, 1) * time();
    return "--hm0 "
        + 3 * amplitude * radius
        + " --tp "
        + peak
        + " --duration "
        + Math.ceil(periods * peak);
  }

  /** Its file, with each force as a part of its own kind. */
  String toml() {
    Interval own = ownStops();
    return hull(damper())
        + switch (spring.shape) {
          case CUBIC ->
              "[spring]\nk1 = "
                  + spring.strength * stiffness()
                  + "\nk3 = "
                  + spring.strength * stiffness() / Math.pow(spring.width * radius, 2)
                  + "\n";
          case OBLIQUE ->
              force(
                  "oblique-springs",
                  "stiffness",
                  2 * spring.strength * stiffness(),
                  "length",
                  1.5 * spring.width * radius,
                  "span",
                  spring.width * radius);
          case NONE -> "";
          default -> formula(springFormula(), "");
        }
        + (tilt == 0 ? "" : formula(tiltFormula(), ""))
        + losses(own);
  }

  /** The same buoy with all its forces typed as formulas, the damper too. */
  String asFormulas() {
    return hull(0)
        + formula(damper() + "*v", "harvest = true")
        + formula(springFormula() + " + " + tiltFormula() + " + " + lossFormula(), "");
  }

  /** The same buoy with its spring read from a table. */
  String withTable(Path table) {
    return hull(damper())
        + force("table", "file", "'" + table.toAbsolutePath() + "'")
        + losses(ownStops());
  }

  /** The exact rows of its spring's force, out to so many radii. */
  String table(double extent, int rows) {
    ForceLaw law = ForceLaw.parse(springFormula() + " + " + tiltFormula(), Map.of());
    return Arrays.stream(new Range(-extent * radius, extent * radius, rows).values())
        .mapToObj(y -> y + "," + law.at(y, 0) + "\n")
        .collect(Collectors.joining("", "displacement (m),force (N)\n", ""));
  }

  /** All its forces but the damper's, buoyancy included, in SI units. */
  ForceLaw law() {
    return ForceLaw.parse(
        stiffness() + "*y + " + springFormula() + " + " + tiltFormula() + " + " + lossFormula(),
        Map.of());
  }

  /** Its hull with a damper in N·s/m. */
  String hull(double damper) {
    return "[buoy]\nradius = "
        + radius
        + "\n[pto]\ndamping = "
        + damper
        + "\n"
        + (order == 0 ? "" : "[radiation]\norder = " + order + "\n")
        + generator()
        + (coupling.inner == 0
            ? ""
            : "[reaction]\nmass = "
                + coupling.inner * displaced()
                + "\n"
                + formula(stiffness() + "*y", "role = 'loss'"));
  }

  /** Its load is 1 ohm. */
  private String generator() {
    double lag = time() / coupling.rate;
    return coupling.generator.isEmpty()
        ? ""
        : "[generator]\nkind = '"
            + coupling.generator
            + "'\nresistance = 1\nforce_constant = "
            + Math.sqrt(damper())
            + (coupling.generator.equals("piezoelectric")
                ? "\ncapacitance = "
                : "\ncoil_resistance = " + COIL + "\ninductance = ")
            + lag
            + "\n";
  }

  private Interval ownStops() {
    return (side > 0 ? stops : new Interval(-stops.hi(), -stops.lo())).times(radius);
  }

  private String losses(Interval own) {
    return (drag == 0 ? "" : force("drag", "coefficient", drag, "area", Math.PI * radius * radius))
        + (friction == 0
            ? ""
            : force(
                "friction",
                "force",
                friction * stiffness() * radius,
                "velocity",
                SLIP * radius / time()))
        + (stops.equals(Interval.ALL)
            ? ""
            : force(
                "end-stop", "lower", own.lo(), "upper", own.hi(), "stiffness", STOP * stiffness()));
  }

  private String springFormula() {
    String shape =
        switch (spring.shape) {
          case CUBIC -> "%1$s*y*((y/%2$s)^2 - 1)";
          case OBLIQUE -> "2*%1$s*y*(1 - 1.5/sqrt((y/%2$s)^2 + 1))";
          case MAGNET -> "-%1$s*y*(1 + (y/%2$s)^2)^-2.5";
          case FREE_PLAY -> "-%3$s*max(-%2$s, min(%2$s, y))";
          case NONE -> "0";
        };
    return shape.formatted(spring.strength * stiffness(), spring.width * radius, stiffness());
  }

  private String tiltFormula() {
    return "(" + side * tilt * stiffness() * radius + ")";
  }

  private String lossFormula() {
    Interval own = ownStops();
    return (drag == 0 ? "0" : DENSITY * drag * Math.PI * radius * radius / 2 + "*v*abs(v)")
        + (friction == 0
            ? ""
            : " + " + friction * stiffness() * radius + "*tanh(v/" + SLIP * radius / time() + ")")
        + (stops.equals(Interval.ALL)
            ? ""
            : " + "
                + STOP * stiffness()
                + "*(max(y - "
                + own.hi()
                + ", 0) + min(y + "
                + -own.lo()
                + ", 0))");
  }

  private static String formula(String text, String more) {
    return force("formula", "formula", "'" + text + "'") + more + "\n";
  }

  private static String force(String kind, Object... keysAndValues) {
    return "[[force]]\nkind = '"
        + kind
        + "'\n"
        + String.join(
            "",
            Indices.list(
                keysAndValues.length / 2,
                i -> keysAndValues[2 * i] + " = " + keysAndValues[2 * i + 1] + "\n"));
  }
}
