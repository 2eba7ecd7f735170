/** Options and configuration files, turned into the library's descriptions and studies. */
@NullMarked
package org.twinwell.cli.option;

import org.jspecify.annotations.NullMarked;
