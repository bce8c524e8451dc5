/**
 * Internal: the HTML report. Java gathers the data; the page's scripts, in resources, draw them.
 */
@NullMarked
package org.tailrisk.report;

import org.jspecify.annotations.NullMarked;
