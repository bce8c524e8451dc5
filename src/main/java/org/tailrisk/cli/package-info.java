/** The command line. Its commands and options are supported; these classes are internal. */
@NullMarked
package org.tailrisk.cli;

import org.jspecify.annotations.NullMarked;
