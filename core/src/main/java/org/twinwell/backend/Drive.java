package org.twinwell.backend;

import java.io.Serializable;
import java.util.Arrays;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;

/**
 * An absorber, a step, and one period of forcing tabulated at every half step.
 *
 * <p>Time is an index into the table, so it cannot drift. Drives are compared by identity.
 */
@Internal
public final class Drive implements Serializable {
  private final Absorber absorber;
  private final double step;
  private final double[] table;

  /** The table has 2·steps + 1 entries. To be run more than once it must end as it begins. */
  public Drive(Absorber absorber, double step, double[] table) {
    this.absorber = absorber;
    this.step = step;
    this.table = table;
  }

  /** One period of cos Ωt. */
  public static Drive regular(Absorber absorber, double omega, int steps) {
    double[] table = new double[2 * steps + 1];
    for (int i = 0; i < steps; i++) {
      table[i] = StrictMath.cos(Math.PI * i / steps);
      table[steps + i] = -table[i];
    }
    table[2 * steps] = 1;
    return new Drive(absorber, 2 * Math.PI / omega / steps, table);
  }

  /**
   * Half a period, after which a negated state lies on the mirror orbit. An odd count rounds up.
   */
  public Drive firstHalf() {
    int half = (steps() + 1) / 2;
    double omega = 2 * Math.PI / duration();
    Drive even = steps() % 2 == 0 ? this : regular(absorber, omega, 2 * half);
    return new Drive(absorber, even.step, Arrays.copyOf(even.table, 2 * half + 1));
  }

  public Absorber absorber() {
    return absorber;
  }

  public double step() {
    return step;
  }

  public int steps() {
    return table.length / 2;
  }

  public double duration() {
    return step * steps();
  }

  /** The forcing at every half step. Shared: do not change it. */
  public double[] table() {
    return table;
  }
}
