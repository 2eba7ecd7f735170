package org.twinwell.orbit;

/** Which family a branch belongs to. An orbit keeps the name of the one that it grew from. */
public enum Motion {
  /** Motion about one well: the paper's B_r and B_n. */
  INTRA_WELL,
  /** Motion about the hump between two wells: the paper's B_L. */
  INTER_WELL
}
