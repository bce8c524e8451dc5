/**
 * Internal: the formulas, on primitive arrays. Large positive values are losses, and a value that
 * does not exist is NaN.
 */
@NullMarked
package org.tailrisk.stats;

import org.jspecify.annotations.NullMarked;
