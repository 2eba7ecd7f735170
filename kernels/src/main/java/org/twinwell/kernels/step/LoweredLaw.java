package org.twinwell.kernels.step;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.twinwell.model.Absorber;

/**
 * An absorber's force law as a kernel runs it. The arrays are shared: do not change them.
 *
 * @param lane the numbers that follow from its named constants
 * @param shared the others
 */
record LoweredLaw(LawProgram program, double[] lane, double[] shared) {
  private static final LoweredLaw NONE =
      new LoweredLaw(LawProgram.NONE, new double[0], new double[0]);
  private static final Map<Absorber, LoweredLaw> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  static LoweredLaw of(Absorber absorber) {
    return absorber.spring().isCubic() ? NONE : KNOWN.computeIfAbsent(absorber, Lowering::of);
  }
}
