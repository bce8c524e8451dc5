/** Internal: the returns of an index of stocks that are weighted by their market values. */
@NullMarked
package org.tailrisk.systemic.index;

import org.jspecify.annotations.NullMarked;
