/**
 * Internal: limits on risk, and how much of each is used. Plain Java.
 *
 * <p>A limit holds only where a figure in its own unit shows that it does. Every limit gives at
 * least one result on every date.
 */
@NullMarked
package org.tailrisk.limit;

import org.jspecify.annotations.NullMarked;
