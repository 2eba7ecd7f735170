package org.twinwell.hydro.read;

import org.twinwell.model.Water;

/** What the first column of WAMIT's and HAMS's numeric files holds. */
public enum FirstColumn {
  /** Whichever makes damping and force obey Haskind's relation. */
  AUTO,
  PERIOD,
  FREQUENCY,
  WAVENUMBER,
  WAVELENGTH;

  double omega(double value, Water water) {
    return switch (this) {
      case AUTO, PERIOD -> 2 * Math.PI / value;
      case FREQUENCY -> value;
      case WAVENUMBER -> water.omega(value);
      case WAVELENGTH -> water.omega(2 * Math.PI / value);
    };
  }

  /** Whether a key of 0 or below stands for infinite frequency. The other one stands for zero. */
  boolean isInfinite(double key) {
    return (this == FREQUENCY || this == WAVENUMBER) ? key < 0 : key == 0;
  }
}
