/** Internal: rows packed by ticker for the shuffle, and unpacked after it. */
@NullMarked
package org.tailrisk.source.parcel;

import org.jspecify.annotations.NullMarked;
