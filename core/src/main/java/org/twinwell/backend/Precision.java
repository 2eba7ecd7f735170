package org.twinwell.backend;

/** The floating-point format of a kernel. */
public enum Precision {
  F64,
  F32
}
