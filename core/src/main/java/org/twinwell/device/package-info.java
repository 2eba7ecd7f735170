/** The description of a buoy: its parts, their named parameters, and the model that they give. */
@NullMarked
package org.twinwell.device;

import org.jspecify.annotations.NullMarked;
