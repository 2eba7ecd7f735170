/** Users' files as people save them: text, tables, TOML and arrays. */
@Internal
@NullMarked
package org.twinwell.input;

import org.jspecify.annotations.NullMarked;
import org.twinwell.model.Internal;
