/** Attractors over many waves: stroboscopic diagrams, design maps and the effective bandwidth. */
@NullMarked
package org.twinwell.sweep;

import org.jspecify.annotations.NullMarked;
