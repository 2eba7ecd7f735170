package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.twinwell.model.Internal;
import org.twinwell.model.StepRule;
import org.twinwell.util.Indices;

/** Takes a census again at half the step wherever the step decided an attractor's kind. */
@Internal
public final class StepHalving {
  /** RK4's error has then fallen 4,096-fold; what still changes is not a matter of accuracy. */
  private static final int MOST_HALVINGS = 3;

  private StepHalving() {}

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
      Census census =
          new Census(
              new Search(
                  search.stepper(),
                  search.limits(),
                  coarse.stream().map(each -> each.wave().refined()).toList()),
              coarse.stream().map(each -> each.finer().onlyTransients()).toList());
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
