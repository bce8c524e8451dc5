/**
 * The programs behind the manual's measured figures, and what they share. One that needs a
 * package's internals is in that package instead.
 */
@NullMarked
package org.tailrisk.evidence;

import org.jspecify.annotations.NullMarked;
