/**
 * What series and portfolios would lose in a scenario. A <em>replay</em> applies the moves between
 * two past dates. A <em>shock</em> moves some series, and the others follow by regression. Every
 * loss here is a simple one, and a gain is negative.
 */
@NullMarked
package org.tailrisk.stress;

import org.jspecify.annotations.NullMarked;
