/** Internal: the Spark jobs, which join reading, analysis and publishing. */
@NullMarked
package org.tailrisk.job;

import org.jspecify.annotations.NullMarked;
