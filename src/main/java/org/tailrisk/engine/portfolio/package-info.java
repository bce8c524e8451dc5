/** Internal: brings each portfolio together with its holdings' prices, on the executors. */
@NullMarked
package org.tailrisk.engine.portfolio;

import org.jspecify.annotations.NullMarked;
