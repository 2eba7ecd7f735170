package org.twinwell.spark;

import java.io.Serializable;
import org.twinwell.backend.Backend;
import org.twinwell.backend.DeviceWork;

/**
 * What a task sends back. It is no record, since not every serializer that a cluster may be set to
 * can build one.
 */
final class TaskResult implements Serializable {
  final byte[][] tiles;
  final String executor;
  final String backend;
  final String reason;
  final String[] warnings;
  final long steps;

  /** The steps, launches and bytes of its OpenCL device. */
  final long[] device;

  TaskResult(byte[][] tiles, String executor, Backend backend, long steps, DeviceWork work) {
    this.tiles = tiles;
    this.executor = executor;
    this.backend = backend.info().name();
    reason = backend.info().reason();
    warnings = backend.meter().warnings().toArray(String[]::new);
    this.steps = steps;
    device = new long[] {work.steps(), work.launches(), work.bytes()};
  }
}
