/**
 * Twinwell finds the motions of a wave energy absorber on a nonlinear spring, over many starts and
 * waves.
 *
 * <p>Begin with a {@link org.twinwell.device.Description} of a buoy. A {@link
 * org.twinwell.run.Study} of it runs on a {@link org.twinwell.backend.Backend} and gives a {@link
 * org.twinwell.result.Result}:
 *
 * <pre>{@code
 * Study study = Study.of(Study.Kind.MAP, Description.read(Path.of("buoy.toml")));
 * try (Backend backend = Backend.auto()) {
 *   double[][] power = study.run(backend, Path.of("results/map")).array("power.npy");
 * }
 * }</pre>
 *
 * <p>What is marked {@link org.twinwell.model.Internal} may change in any release.
 */
package org.twinwell;
