/** The coverage study: the product's estimators on simulated samples, against true values. */
@NullMarked
package org.tailrisk.study;

import org.jspecify.annotations.NullMarked;
