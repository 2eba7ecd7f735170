package org.twinwell.attractor;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import org.twinwell.model.Internal;
import org.twinwell.model.StepRule;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/** Takes a census again at half the step wherever the step decided what it found. */
@Internal
public final class StepHalving {
  /** RK4's error has then fallen 4,096-fold; what still changes is not a matter of accuracy. */
  private static final int MOST_HALVINGS = 3;

  /**
   * A halving must leave less than this share of the changes; after chaotic transients none does.
   */
  private static final double WORTH_HALVING = 0.6;

  private StepHalving() {}

  /**
   * The step that a sample asks for.
   *
   * @param mismatch the share of the sample that still changes at half of it
   */
  public record Choice(int halvings, double mismatch) implements Serializable {}

  /**
   * Halves a step for as long as too much of a sample changes with it, and halving helps.
   *
   * @param room how often the step may be halved
   */
  public static <T> Choice choose(
      T first,
      UnaryOperator<T> refine,
      ToDoubleBiFunction<T, T> mismatch,
      double tolerated,
      int room) {
    T finer = refine.apply(first);
    Choice choice = new Choice(0, mismatch.applyAsDouble(first, finer));
    while (choice.halvings < Math.min(room, MOST_HALVINGS) && choice.mismatch > tolerated) {
      T finest = refine.apply(finer);
      double next = mismatch.applyAsDouble(finer, finest);
      if (next > WORTH_HALVING * choice.mismatch) {
        break;
      }
      choice = new Choice(choice.halvings + 1, next);
      finer = finest;
    }
    return choice;
  }

  /** How often a period's steps can be doubled, and still be checked at twice as many. */
  public static int room(int steps) {
    return Math.getExponent((double) StepRule.LIMIT / steps) - 1;
  }

  /** The findings, with those that were not confirmed replaced. */
  public static List<Findings> resolve(
      Search search, List<Findings> first, IntFunction<double[]> starts) {
    List<Findings> all = new ArrayList<>(first);
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      int[] open =
          Indices.where(
              all.size(),
              i -> !all.get(i).confirmed() && 2 * all.get(i).wave().steps() <= StepRule.LIMIT);
      if (open.length == 0) {
        break;
      }

      List<Findings> coarse = Arrays.stream(open).mapToObj(all::get).toList();
      List<WaveCase> waves = Lists.map(coarse, each -> each.wave().refined());
      List<Catalogue> known = Lists.map(coarse, each -> each.finer().onlyTransients());
      Census census = new Census(new Search(search.stepper(), search.limits(), waves), known);
      for (int wave = 0; wave < open.length; wave++) {
        census.start(wave, starts.apply(open[wave]));
        census.seed(wave, coarse.get(wave).catalogue());
        census.seed(wave, coarse.get(wave).finer());
      }
      List<Findings> again = census.conclude();
      for (int wave = 0; wave < open.length; wave++) {
        all.set(open[wave], again.get(wave));
      }
    }
    return all;
  }
}
