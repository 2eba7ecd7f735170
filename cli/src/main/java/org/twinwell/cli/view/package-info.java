/** What a user sees of a saved result: its printed report and its figures. */
@NullMarked
package org.twinwell.cli.view;

import org.jspecify.annotations.NullMarked;
