/** Internal: writes, publishes and reads back the Parquet tables. */
@NullMarked
package org.tailrisk.output;

import org.jspecify.annotations.NullMarked;
