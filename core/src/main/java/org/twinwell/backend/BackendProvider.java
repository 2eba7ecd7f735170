package org.twinwell.backend;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.twinwell.model.Internal;

/** A module's offer of back ends, found through {@link ServiceLoader}. */
@Internal
public interface BackendProvider {
  /** Providers of lower rank are asked first. */
  int rank();

  /**
   * The back end for a choice and a job, or nothing to leave it to the next provider.
   *
   * @param passedOver what earlier providers have declined; this one adds to it
   */
  Optional<Backend> open(BackendChoice choice, Demand demand, List<PassedOver> passedOver);

  /** One line for each back end or device, saying why it is unusable if it is. */
  List<String> describe();

  /**
   * Runs a known answer on each of its devices, and reports a line for each. False if one fails.
   */
  default boolean check(Consumer<String> report) {
    return true;
  }
}
