/**
 * Twinwell finds the motions of a wave energy absorber on a nonlinear spring, over many starts and
 * waves.
 *
 * <p>Begin with {@link org.twinwell.model.Absorber#paper()} for a model, {@link
 * org.twinwell.backend.Backend#auto()} for a processor, and {@link org.twinwell.basin.BasinStudy}
 * for the motions under one wave:
 *
 * <pre>{@code
 * Range side = new Range(-0.3, 0.3, 64);
 * Wave wave = Wave.ofAmplitude(0.04, 0.55);
 * try (Backend backend = Backend.auto()) {
 *   Basins basins = BasinStudy.of(Absorber.paper(), wave, new Starts(side, side)).run(backend);
 *   basins.attractors().forEach(System.out::println);
 * }
 * }</pre>
 *
 * <p>{@link org.twinwell.sweep.SweepStudy} does the same over many waves. {@link
 * org.twinwell.hydro.Buoy} describes a real device in SI units, and {@link
 * org.twinwell.sea.SeaStudy} gives its power in irregular seas. What is marked {@link
 * org.twinwell.model.Internal} may change in any release.
 */
package org.twinwell;
