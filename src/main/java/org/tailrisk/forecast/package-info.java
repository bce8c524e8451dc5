/** Internal: the next period's risk, from a volatility filter and the tail of what it leaves. */
@NullMarked
package org.tailrisk.forecast;

import org.jspecify.annotations.NullMarked;
