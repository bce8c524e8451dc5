/** Supported API: the estimators as Spark SQL functions. */
@NullMarked
package org.tailrisk.sql;

import org.jspecify.annotations.NullMarked;
