/** Internal: scores published estimates against the losses that followed. Plain Java. */
@NullMarked
package org.tailrisk.backtest;

import org.jspecify.annotations.NullMarked;
