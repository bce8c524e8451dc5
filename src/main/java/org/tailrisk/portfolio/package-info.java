/**
 * Internal: a portfolio on a date. Plain Java.
 *
 * <p>A <em>position</em> is a line of the user's file, and a <em>holding</em> is a position with
 * its prices. A <em>valuation</em> gives each holding's weight at a day's close. Those weights, run
 * through the holdings' past returns, make the <em>holdings' series</em>, which is forecast. The
 * weights that were really held make the <em>track record</em>. An index t is a position in the
 * calendar of the input's trading days.
 *
 * <p>No figure of a day depends on a later price, rate or statement.
 */
@NullMarked
package org.tailrisk.portfolio;

import org.jspecify.annotations.NullMarked;
