/** Internal: what the readers of every format share: the user's options, and the limits. */
@NullMarked
package org.tailrisk.source;

import org.jspecify.annotations.NullMarked;
