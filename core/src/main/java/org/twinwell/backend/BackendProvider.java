package org.twinwell.backend;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.twinwell.model.Internal;

/** A module's offer of back ends, found through {@link ServiceLoader}. */
@Internal
public interface BackendProvider {
  /** Providers of lower rank are asked first. */
  int rank();

  /**
   * The back end for a choice and a job of about so many steps, or nothing to leave it to the next
   * provider.
   */
  Optional<Backend> open(BackendChoice choice, double expectedSteps);

  /** One line for each back end or device, saying why it is unusable if it is. */
  List<String> describe();
}
