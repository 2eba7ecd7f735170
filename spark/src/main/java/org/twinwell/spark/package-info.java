/** Runs a study's tiles on Apache Spark. */
@NullMarked
package org.twinwell.spark;

import org.jspecify.annotations.NullMarked;
