package org.twinwell.bench.invariants;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import org.twinwell.device.Description;
import org.twinwell.device.Part;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Range;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;

/**
 * A hemisphere with seeded random parts, and a wave for it. Lengths are in radii, times in √(R/g),
 * and forces in the buoyancy of one radius.
 *
 * @param radius in m
 * @param spring the shape of its spring
 * @param losses what it loses besides its damper
 * @param coupling its inner mass and its generator
 */
record RandomBuoy(
    double radius,
    Spring spring,
    double damping,
    Losses losses,
    int order,
    double amplitude,
    double omega,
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
    FREE_PLAY
  }

  /**
   * A spring.
   *
   * @param strength its negative stiffness at the middle; above 1 it makes two wells
   * @param width the length over which it hardens
   * @param tilt a constant force, which makes the law lopsided
   */
  record Spring(Shape shape, double strength, double width, double tilt) {}

  /** Its drag and friction, and where its end stops lie. */
  record Losses(double drag, double friction, Interval stops) {}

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
    double radius = between.applyAsDouble(0.2, 10);
    Spring spring =
        new Spring(
            shape,
            between.applyAsDouble(0.7, 2),
            between.applyAsDouble(0.15, 0.35),
            shape != Shape.FREE_PLAY && random.nextBoolean() ? random.nextDouble(-0.02, 0.02) : 0);
    double damping = between.applyAsDouble(0.02, 0.8);
    double drag = random.nextInt(3) == 0 ? between.applyAsDouble(0.1, 2) : 0;
    Losses losses =
        new Losses(
            coupling.inner > 0 ? 0 : drag,
            random.nextInt(5) == 0 ? between.applyAsDouble(0.001, 0.01) : 0,
            random.nextInt(5) == 0
                ? new Interval(-random.nextDouble(0.3, 0.5), random.nextDouble(0.3, 0.5))
                : Interval.ALL);
    int order = random.nextInt(4) == 0 ? 5 : 0;
    double amplitude = between.applyAsDouble(0.01, 0.15);
    double omega = between.applyAsDouble(0.35, 1.5);
    return new RandomBuoy(radius, spring, damping, losses, order, amplitude, omega, coupling);
  }

  /** Only its tilt and its end stops are lopsided. */
  RandomBuoy mirrored() {
    Spring tilted = new Spring(spring.shape, spring.strength, spring.width, -spring.tilt);
    Interval stops = new Interval(-losses.stops.hi(), -losses.stops.lo());
    Losses turned = new Losses(losses.drag, losses.friction, stops);
    return new RandomBuoy(radius, tilted, damping, turned, order, amplitude, omega, coupling);
  }

  RandomBuoy scaled(double factor) {
    return new RandomBuoy(
        factor * radius, spring, damping, losses, order, amplitude, omega, coupling);
  }

  double time() {
    return Math.sqrt(radius / GRAVITY);
  }

  /** Its hull alone, with the same radiation model. */
  RandomBuoy uncoupled() {
    return new RandomBuoy(radius, spring, damping, losses, order, amplitude, omega, Coupling.NONE);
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
    return "--hm0 %s --tp %s --duration %s"
        .formatted(3 * amplitude * radius, peak, Math.ceil(periods * peak));
  }

  /** With each force as a part of its own kind. */
  Description description() {
    List<Part> springs = new ArrayList<>(List.of(springPart()));
    if (spring.tilt != 0) {
      springs.add(formula(tiltFormula()));
    }
    return described(damper(), Lists.concat(springs, lossParts()));
  }

  /** With no spring and no tilt. */
  Description bare() {
    return described(damper(), lossParts());
  }

  /** The same buoy with all its forces typed as formulas, the damper too. */
  Description asFormulas() {
    Part damper = Part.of("formula", Map.of("formula", damper() + "*v", "harvest", true));
    return described(0, List.of(damper, formula(forcesFormula())));
  }

  /** The same buoy with its spring read from a table. */
  Description withTable(Path table) {
    return described(
        damper(), Lists.concat(List.of(Part.of("table", Map.of("file", table))), lossParts()));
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
    return ForceLaw.parse(stiffness() + "*y + " + forcesFormula(), Map.of());
  }

  /** Its hull with a damper in N·s/m, and with some more parts. */
  Description described(double damper, List<Part> more) {
    List<Part> parts = new ArrayList<>();
    parts.add(Part.of("buoy", Map.of("radius", radius)));
    parts.add(Part.of("pto", Map.of("damping", damper)));
    if (order > 0) {
      parts.add(Part.of("radiation", Map.of("order", order)));
    }
    if (!coupling.generator.isEmpty()) {
      parts.add(generator());
    }
    if (coupling.inner > 0) {
      parts.add(Part.of("reaction", Map.of("mass", coupling.inner * displaced())));
      parts.add(Part.of("formula", Map.of("formula", stiffness() + "*y", "role", "loss")));
    }
    return Description.of(Lists.concat(parts, more));
  }

  /** Its load is 1 ohm. */
  private Part generator() {
    double lag = time() / coupling.rate;
    Map<String, Object> keys =
        new HashMap<>(
            coupling.generator.equals("piezoelectric")
                ? Map.of("capacitance", lag)
                : Map.of("coil_resistance", COIL, "inductance", lag));
    keys.putAll(
        Map.of("kind", coupling.generator, "resistance", 1, "force_constant", Math.sqrt(damper())));
    return Part.of("generator", keys);
  }

  private Part springPart() {
    double k1 = spring.strength * stiffness();
    double span = spring.width * radius;
    double length = 1.5 * spring.width * radius;
    return switch (spring.shape) {
      case CUBIC -> cubic(k1, k1 / Math.pow(span, 2));
      case OBLIQUE ->
          Part.of("oblique-springs", Map.of("stiffness", 2 * k1, "length", length, "span", span));
      default -> formula(springFormula());
    };
  }

  private List<Part> lossParts() {
    List<Part> parts = new ArrayList<>();
    if (losses.drag > 0) {
      parts.add(
          Part.of("drag", Map.of("coefficient", losses.drag, "area", Math.PI * radius * radius)));
    }
    if (losses.friction > 0) {
      parts.add(
          Part.of("friction", Map.of("force", friction(), "velocity", SLIP * radius / time())));
    }
    if (!losses.stops.equals(Interval.ALL)) {
      Interval stops = losses.stops.times(radius);
      parts.add(
          Part.of(
              "end-stop",
              Map.of("lower", stops.lo(), "upper", stops.hi(), "stiffness", STOP * stiffness())));
    }
    return parts;
  }

  /** In N. */
  private double friction() {
    return losses.friction * stiffness() * radius;
  }

  private String forcesFormula() {
    return springFormula() + " + " + tiltFormula() + " + " + lossFormula();
  }

  private String springFormula() {
    String shape =
        switch (spring.shape) {
          case CUBIC -> "%1$s*y*((y/%2$s)^2 - 1)";
          case OBLIQUE -> "2*%1$s*y*(1 - 1.5/sqrt((y/%2$s)^2 + 1))";
          case MAGNET -> "-%1$s*y*(1 + (y/%2$s)^2)^-2.5";
          case FREE_PLAY -> "-%3$s*max(-%2$s, min(%2$s, y))";
        };
    return shape.formatted(spring.strength * stiffness(), spring.width * radius, stiffness());
  }

  private String tiltFormula() {
    return "(" + spring.tilt * stiffness() * radius + ")";
  }

  private String lossFormula() {
    Interval stops = losses.stops.times(radius);
    String drag = DENSITY * losses.drag * Math.PI * radius * radius / 2 + "*v*abs(v)";
    String friction = " + %s*tanh(v/%s)".formatted(friction(), SLIP * radius / time());
    String stop =
        " + %s*(max(y - %s, 0) + min(y + %s, 0))"
            .formatted(STOP * stiffness(), stops.hi(), -stops.lo());
    return (losses.drag == 0 ? "0" : drag)
        + (losses.friction == 0 ? "" : friction)
        + (stops.equals(Interval.ALL) ? "" : stop);
  }

  static Part cubic(double k1, double k3) {
    return Part.of("spring", Map.of("k1", k1, "k3", k3));
  }

  private static Part formula(String text) {
    return Part.of("formula", Map.of("formula", text));
  }
}
