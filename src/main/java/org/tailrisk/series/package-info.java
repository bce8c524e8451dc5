/**
 * Internal: from one ticker's dated values to its losses and their analysis. Days are epoch days.
 */
@NullMarked
package org.tailrisk.series;

import org.jspecify.annotations.NullMarked;
