/** Internal: the whole input of a command, read once and checked. */
@NullMarked
package org.tailrisk.engine.input;

import org.jspecify.annotations.NullMarked;
