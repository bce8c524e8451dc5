/** Internal: builds the value-weighted market on the executors. */
@NullMarked
package org.tailrisk.engine.market;

import org.jspecify.annotations.NullMarked;
