package org.twinwell.kernels.step;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.twinwell.model.Absorber;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/**
 * All that the code of a step depends on. The rest is data, so one compiled kernel serves a whole
 * map.
 *
 * @param blocks the diagonal blocks of the radiation matrix
 * @param modal whether they are single poles and pairs
 * @param linear whether the spring is linear
 * @param law the force, unless it is a cubic
 * @param circuit whether the last state is a circuit's, whose square is power
 */
public record StepShape(
    List<Integer> blocks, boolean modal, boolean linear, LawProgram law, boolean circuit) {
  public static StepShape of(Absorber absorber) {
    ModalBasis basis = ModalBasis.of(absorber);
    return new StepShape(
        basis.blocks(),
        basis.modal(),
        absorber.spring().isLinear(),
        LoweredLaw.of(absorber).program(),
        absorber.circuit().hasState());
  }

  public boolean hasLaw() {
    return law.laneNumbers() >= 0;
  }

  /**
   * How many slopes of the force a step with tangents uses: by Y, and perhaps by V, at each stage.
   */
  public int slopes() {
    return law.outputs().containsKey(LawProgram.Output.SLOPE_V) ? 8 : 4;
  }

  public int dimension() {
    int dimension = 2;
    for (int size : blocks) {
      dimension += size;
    }
    return dimension;
  }

  /**
   * Values are numbered: the state, stages 2 to 4 of Y, the four spring terms w, then the four
   * stages of V if the law reads them.
   */
  int stage(int stage) {
    return stage == 0 ? 0 : dimension() + stage - 1;
  }

  int spring(int stage) {
    return dimension() + 3 + stage;
  }

  int velocity(int stage) {
    return dimension() + 7 + stage;
  }

  int values() {
    return velocity(law.readsVelocity() ? 4 : 0);
  }

  /**
   * A linear form that the step evaluates.
   *
   * @param target the value that it gives; a state's number means that state after the step
   * @param unit the value whose coefficient is exactly 1, which saves a multiplication; or −1
   * @param terms the other values, those that are ready first coming first
   */
  record Form(int target, int unit, List<Integer> terms) {}

  /** The stages, each with its V before its Y, then the new state. */
  List<Form> forms() {
    List<Integer> radiation = IntStream.range(2, dimension()).boxed().toList();
    List<Integer> springs = Indices.list(4, this::spring);
    List<Integer> state = join(List.of(0), radiation, List.of(1));
    List<Form> forms = new ArrayList<>();
    forms.add(new Form(stage(1), 0, List.of(1)));
    forms.add(new Form(stage(2), 0, join(radiation, List.of(1), springs.subList(0, 1))));
    forms.add(new Form(stage(3), -1, Lists.concat(state, springs.subList(0, 2))));
    forms.add(new Form(0, -1, Lists.concat(state, springs.subList(0, 3))));
    forms.add(new Form(1, spring(0), Lists.concat(state, springs.subList(1, 4))));
    for (int stage = 3; stage >= 0 && law.readsVelocity(); stage--) {
      List<Integer> motion = stage < 2 ? List.of(1) : List.of(0, 1);
      List<Integer> terms =
          join(motion, stage == 0 ? List.of() : radiation, springs.subList(0, stage));
      forms.add(Math.max(0, stage - 1), new Form(velocity(stage), -1, terms));
    }
    int first = 0;
    for (int size : blocks) {
      List<Integer> block = radiation.subList(first, first + size);
      for (int row : block) {
        // The last stage reaches only the state that Y feeds directly.
        boolean fed = !modal || row == block.get(0);
        List<Integer> stages =
            fed ? List.of(stage(1), stage(2), stage(3)) : List.of(stage(1), stage(2));
        forms.add(
            new Form(row, modal ? 0 : -1, join(modal ? List.of() : List.of(0), block, stages)));
      }
      first += size;
    }
    return forms;
  }

  private static List<Integer> join(
      List<Integer> first, List<Integer> second, List<Integer> third) {
    return Lists.concat(Lists.concat(first, second), third);
  }

  /**
   * How many coefficients a step reads: the law's, those of the forms, and a circuit's three for
   * the power.
   */
  public int coefficients() {
    return law.sharedNumbers()
        + forms().stream().mapToInt(form -> form.terms().size()).sum()
        + (circuit ? 3 : 0);
  }
}
