package org.twinwell.model;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinwell.model.expression.Derivative;
import org.twinwell.model.expression.Expression;
import org.twinwell.model.expression.Expression.Constant;
import org.twinwell.model.expression.Expression.Literal;
import org.twinwell.model.expression.Expression.Variable;
import org.twinwell.model.expression.LawParser;
import org.twinwell.model.expression.LawPrinter;
import org.twinwell.model.expression.Operator;
import org.twinwell.model.expression.Tape;
import org.twinwell.model.landscape.SampledLandscape;
import org.twinwell.util.Interval;
import org.twinwell.util.Require;

/**
 * A force F(y, v) of displacement and velocity. A positive force opposes positive y or v. It is
 * immutable. {@link Forces} has the usual elements.
 */
public final class ForceLaw implements Serializable {
  /** No force. */
  public static final ForceLaw NONE = of(Literal.ZERO);

  /** A longer law takes minutes to compile for a device. */
  private static final int MOST_OPERATIONS = 1500;

  private final Expression lost;
  private final Expression harvested;
  private final Interval known;

  /** Where the rows of its tables lie close enough to tell the force. */
  final Interval trusted;

  // Each follows from the fields above, so a race only repeats the work.
  private transient volatile @Nullable Tape force;
  private transient volatile @Nullable Tape slopes;

  // A search over thousands of designs cannot hold all their landscapes.
  private transient volatile @Nullable SoftReference<SampledLandscape> landscape;
  private transient int hash;

  private ForceLaw(Expression lost, Expression harvested, Interval known, Interval trusted) {
    this.lost = lost;
    this.harvested = harvested;
    this.known = known;
    this.trusted = trusted;
  }

  static ForceLaw of(Expression force) {
    return new ForceLaw(force, Literal.ZERO, Interval.ALL, Interval.ALL);
  }

  /** This law as the fit to a table. */
  ForceLaw ofTable(Interval rows, Interval closeRows) {
    return new ForceLaw(lost, harvested, rows, closeRows);
  }

  /**
   * A formula of numbers, y, v, pi, + - * / ^, brackets, sqrt, abs, min, max, tanh, atan and exp.
   *
   * @param constants the value of every other name in it
   * @throws BadInputException naming the column of a fault
   */
  public static ForceLaw parse(String formula, Map<String, Double> constants) {
    return of(LawParser.parse(formula, constants)).withinLimit();
  }

  /** The constants that a formula needs. */
  @Internal
  public static Set<String> constantsIn(String formula) {
    return LawParser.constantsIn(formula);
  }

  /** The sum of two forces. A constant of the other whose name is taken gets a suffix. */
  public ForceLaw plus(ForceLaw other) {
    Set<String> own = constants().keySet();
    Set<String> taken = new HashSet<>(own);
    taken.addAll(other.constants().keySet());
    ForceLaw renamed =
        other.withLeaves(
            leaf -> {
              if (!(leaf instanceof Constant constant) || !own.contains(constant.name())) {
                return leaf;
              }
              int suffix = 2;
              while (taken.contains(constant.name() + "_" + suffix)) {
                suffix++;
              }
              return new Constant(constant.name() + "_" + suffix, constant.value());
            });
    return new ForceLaw(
            lost.plus(renamed.lost),
            harvested.plus(renamed.harvested),
            known.within(other.known),
            trusted.within(other.trusted))
        .withinLimit();
  }

  private ForceLaw withinLimit() {
    Require.that(
        tape().cost() <= MOST_OPERATIONS,
        "the force takes %d operations, counting %d for each tanh, atan or exp; the limit is %d",
        tape().cost(),
        Operator.EXP.cost(),
        MOST_OPERATIONS);
    return this;
  }

  /** A copy whose work counts as absorbed power, as that of a hydraulic take-off does. */
  public ForceLaw harvested() {
    return new ForceLaw(Literal.ZERO, lost.plus(harvested), known, trusted);
  }

  public double at(double y, double v) {
    return tape().at(y, v)[0];
  }

  /** The power that its harvested part takes. */
  @Internal
  public double harvest(double y, double v) {
    return harvests() ? tape().at(y, v)[1] * v : 0;
  }

  @Internal
  public boolean harvests() {
    return !harvested.is(0);
  }

  /** F, ∂F/∂y and ∂F/∂v. */
  @Internal
  public double[] withSlopes(double y, double v) {
    Tape tape = slopes;
    if (tape == null) {
      Expression whole = lost.plus(harvested);
      tape =
          Tape.of(
              List.of(whole, Derivative.of(whole, Variable.Y), Derivative.of(whole, Variable.V)));
      slopes = tape;
    }
    return tape.at(y, v);
  }

  @Internal
  public boolean usesVelocity() {
    return tape().readsVelocity();
  }

  /** The part whose work is not absorbed power. */
  @Internal
  public Expression lostPart() {
    return lost;
  }

  @Internal
  public Expression harvestedPart() {
    return harvested;
  }

  /** The displacements that its tables cover. */
  @Internal
  public Interval known() {
    return known;
  }

  /** A law in SI units, made dimensionless. */
  @Internal
  public ForceLaw in(Units units) {
    ForceLaw scaled =
        withLeaves(
            leaf ->
                leaf instanceof Variable
                    ? leaf.times(leaf.equals(Variable.Y) ? units.length() : units.velocity())
                    : leaf);
    Expression unit = Expression.of(units.force());
    return new ForceLaw(
        scaled.lost.over(unit),
        scaled.harvested.over(unit),
        known.times(1 / units.length()),
        trusted.times(1 / units.length()));
  }

  /** Laws for which this is equal differ only in their constants, and can share a vector. */
  @Internal
  public Object form() {
    return withLeaves(
        leaf -> leaf instanceof Constant constant ? new Constant(constant.name(), 0) : leaf);
  }

  /** The named constants. */
  public Map<String, Double> constants() {
    Map<String, Double> constants = new TreeMap<>();
    for (Expression number : tape().numbers()) {
      if (number instanceof Constant constant) {
        constants.put(constant.name(), constant.value());
      }
    }
    return constants;
  }

  private ForceLaw withLeaves(UnaryOperator<Expression> replace) {
    return new ForceLaw(lost.withLeaves(replace), harvested.withLeaves(replace), known, trusted);
  }

  private Tape tape() {
    Tape tape = force;
    if (tape == null) {
      tape = Tape.of(List.of(lost.plus(harvested), harvested));
      force = tape;
    }
    return tape;
  }

  SampledLandscape landscape() {
    SoftReference<SampledLandscape> kept = landscape;
    SampledLandscape sampled = kept == null ? null : kept.get();
    if (sampled == null) {
      sampled = new SampledLandscape(this);
      landscape = new SoftReference<>(sampled);
    }
    return sampled;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof ForceLaw law
            && lost.equals(law.lost)
            && harvested.equals(law.harvested)
            && known.equals(law.known)
            && trusted.equals(law.trusted));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = Objects.hash(lost, harvested);
    }
    return hash;
  }

  /** Its formula. */
  @Override
  public String toString() {
    return LawPrinter.print(lost.plus(harvested));
  }
}
