/**
 * One series' whole analysis, in plain Java. The supported API is {@link
 * org.tailrisk.estimate.TailRisk} and the types in its signatures; the rest is internal.
 */
@NullMarked
package org.tailrisk.estimate;

import org.jspecify.annotations.NullMarked;
