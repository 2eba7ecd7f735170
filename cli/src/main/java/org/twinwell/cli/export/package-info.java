/** A saved result as one NetCDF file. */
@NullMarked
package org.twinwell.cli.export;

import org.jspecify.annotations.NullMarked;
