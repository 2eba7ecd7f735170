package org.twinwell.sea.read;

import org.twinwell.input.Quantity;

/** The periods by which a sea is described, the most telling for its power first. */
enum Period {
  TE(
      "energy period Te",
      "te|(wave)?energyperiod(te)?|energyte|tm10|tmm10|t0m1|tm0m1|vtm10|mwp|seasurfacewavemeanperiodfromvariancespectraldensityinversefrequencymoment"),
  TP(
      "peak period Tp",
      "tp|tpeak|dpd|(wave|spectral)?peak(wave)?(period|tp)(tp)?|dominant(wave)?period|wavetp|vtpk|pp1d|perpw|seasurfacewaveperiodatvariancespectraldensitymaximum"),
  TM01("mean period Tm01", "tm01|t01|vtm01|mp1"),
  TZ(
      "zero-crossing period Tz",
      "tz|tm02|t02|vtm02|vtza|mp2|apd|wavetz|(mean)?zero(up|down)?crossing(wave)?period");

  final String title;

  /** A pattern of its names, as {@link Quantity} has them. */
  final String names;

  Period(String title, String names) {
    this.title = title;
    this.names = names;
  }

  Quantity quantity() {
    return new Quantity(
        title.substring(title.lastIndexOf(' ') + 1) + " (s)", names, Quantity.SECONDS);
  }
}
