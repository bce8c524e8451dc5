/** Internal: the cross-section of one date. */
@NullMarked
package org.tailrisk.ranking;

import org.jspecify.annotations.NullMarked;
