/** Benchmarks of the kernels and of whole runs, beside their peers. */
@NullMarked
package org.twinwell.bench;

import org.jspecify.annotations.NullMarked;
