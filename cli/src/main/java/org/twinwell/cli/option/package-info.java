/** Options, configuration files and buoy files, turned into the model's own types. */
@NullMarked
package org.twinwell.cli.option;

import org.jspecify.annotations.NullMarked;
