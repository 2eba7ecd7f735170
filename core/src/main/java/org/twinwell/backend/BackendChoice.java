package org.twinwell.backend;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.twinwell.model.Internal;
import org.twinwell.util.Require;

/**
 * Which back end to open.
 *
 * @param device an OpenCL device's index, part of its name, or "all"; empty for the best
 * @param threads CPU threads; 0 for all cores
 */
public record BackendChoice(Kind kind, Precision precision, String device, int threads)
    implements Serializable {
  /** The best back end, in double precision, on all cores. */
  public static final BackendChoice AUTO = of(Kind.AUTO, Precision.F64);

  /** The families of back ends. */
  public enum Kind {
    AUTO,
    VECTOR,
    OPENCL,
    SCALAR
  }

  public BackendChoice {
    Require.between("`threads`", threads, 0, 4096);
    Require.that(
        device.isEmpty() || kind == Kind.AUTO || kind == Kind.OPENCL,
        "`device` names an OpenCL device; drop it or give `backend` opencl");
  }

  public static BackendChoice of(Kind kind, Precision precision) {
    return new BackendChoice(kind, precision, "", 0);
  }

  public BackendChoice withThreads(int count) {
    return new BackendChoice(kind, precision, device, count);
  }

  /**
   * Opens the back end.
   *
   * @throws BackendException if this machine cannot provide it
   */
  public Backend open() {
    return open(Double.POSITIVE_INFINITY);
  }

  /**
   * Opens the back end for a job of about so many RK4 steps, which may be too few to repay a
   * warm-up.
   */
  public Backend open(double expectedSteps) {
    return open(new Demand(expectedSteps, Integer.MAX_VALUE));
  }

  /** Opens the back end that suits a job. */
  @Internal
  public Backend open(Demand demand) {
    List<PassedOver> passedOver = new ArrayList<>();
    for (BackendProvider provider : providers()) {
      Optional<Backend> backend = provider.open(this, demand, passedOver);
      if (backend.isPresent()) {
        passedOver.forEach(each -> each.told().ifPresent(backend.get().meter()::warn));
        return backend.get();
      }
    }
    throw BackendException.unavailable(
        "No module on the class path provides this back end. Add twinwell-kernels for the CPU, or"
            + " twinwell-gpu for OpenCL too.");
  }

  /** What this machine offers, one line each. */
  public static List<String> describeAll() {
    List<String> lines = new ArrayList<>();
    providers().forEach(provider -> lines.addAll(0, provider.describe()));
    return lines;
  }

  /** Checks each OpenCL device against the CPU, and reports a line for each. False if one fails. */
  @Internal
  public static boolean checkAll(Consumer<String> report) {
    boolean sound = true;
    for (BackendProvider provider : providers()) {
      sound &= provider.check(report);
    }
    return sound;
  }

  private static List<BackendProvider> providers() {
    List<BackendProvider> found = new ArrayList<>();
    ServiceLoader.load(BackendProvider.class, BackendProvider.class.getClassLoader())
        .forEach(found::add);
    found.sort(Comparator.comparingInt(BackendProvider::rank));
    return found;
  }
}
