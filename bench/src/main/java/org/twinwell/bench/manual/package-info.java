/** Runs the commands of the manual, and remakes its pictures. */
@NullMarked
package org.twinwell.bench.manual;

import org.jspecify.annotations.NullMarked;
