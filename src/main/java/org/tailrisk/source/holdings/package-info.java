/**
 * Internal: reads portfolios as brokers and funds export them.
 *
 * <p>A file is cut into {@link Section}s, each a table under its titles. A {@link LongTable} or a
 * {@link WideTable} turns a section's rows into {@link Lot}s, and the {@link Ledger} adds those up
 * into statements.
 */
@NullMarked
package org.tailrisk.source.holdings;

import org.jspecify.annotations.NullMarked;
