/** Internal: the few things that every part of the job needs. */
@NullMarked
package org.tailrisk.support;

import org.jspecify.annotations.NullMarked;
