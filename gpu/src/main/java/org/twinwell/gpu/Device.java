package org.twinwell.gpu;

import java.util.Comparator;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.twinwell.backend.Precision;
import org.twinwell.util.Text;

/**
 * An OpenCL device and its limits.
 *
 * @param obstacle why it cannot be used; empty if it can
 */
record Device(
    int index,
    cl_platform_id platform,
    cl_device_id id,
    String name,
    Type type,
    String obstacle,
    Abilities abilities,
    Limits limits) {
  /** A wavefront of AMD's, and two warps of NVIDIA's. A work group runs under one drive. */
  private static final int GPU_GROUP = 64;

  /** The work items that keep the four schedulers of a GPU's compute unit busy. */
  private static final int GPU_RESIDENT = 128;

  /** From the least to the most preferred. */
  enum Type {
    CPU,
    INTEGRATED_GPU,
    DISCRETE_GPU
  }

  /**
   * What it can compute.
   *
   * @param fused whether it has fused multiply-adds in hardware
   * @param exactDivision whether it can round quotients and roots correctly in single precision
   * @param vectorBytes the size of its native vector
   */
  record Abilities(
      boolean fp64, boolean fused, boolean exactDivision, int units, int vectorBytes) {}

  /**
   * Its memory, in bytes.
   *
   * @param mostBytes the most to put in one buffer
   */
  record Limits(long memory, long mostBytes, long constantBytes) {}

  /** Of GPUs the one with more memory, since makers count units differently. Of CPUs the wider. */
  static final Comparator<Device> PREFERENCE =
      Comparator.comparing(Device::type)
          .thenComparingLong(
              device -> device.isGpu() ? device.limits.memory : device.abilities.vectorBytes)
          .thenComparingInt(device -> device.abilities.units);

  boolean isGpu() {
    return type != Type.CPU;
  }

  /**
   * Whether it runs work items side by side itself, as a GPU does, and has no vectors within one.
   */
  private boolean isLockstep() {
    return isGpu() || abilities.vectorBytes <= Float.BYTES;
  }

  /** Why it cannot run a precision; empty if it can. */
  String obstacle(Precision precision) {
    return obstacle.isEmpty() && precision == Precision.F64 && !abilities.fp64
        ? "it has no double precision; give --precision f32"
        : obstacle;
  }

  /**
   * The lanes of a work item: one on a GPU, and on a CPU two native vectors, which hide each
   * other's latency.
   */
  int width(Precision precision) {
    int lanes = 2 * abilities.vectorBytes / (precision == Precision.F64 ? 8 : 4);
    return isLockstep() ? 1 : Math.max(1, Math.min(16, Integer.highestOneBit(lanes)));
  }

  int groupSize() {
    return isLockstep() ? GPU_GROUP : 1;
  }

  /** The fewest work items that keep it busy. */
  int resident() {
    return Math.max(1, abilities.units) * (isLockstep() ? GPU_RESIDENT : 1);
  }

  String describe() {
    return Text.format(
        "opencl %-2d %s, %s, %d compute units, %s",
        index,
        name,
        switch (type) {
          case CPU -> "CPU";
          case INTEGRATED_GPU -> "integrated GPU";
          case DISCRETE_GPU -> "GPU";
        },
        abilities.units,
        !obstacle.isEmpty()
            ? "unusable: " + obstacle
            : (abilities.fp64 ? "f64 and f32" : "f32 only")
                + (abilities.fused ? "" : ", no hardware FMA")
                + (abilities.exactDivision ? "" : ", inexact f32 division"));
  }
}
