/** The command line. */
@NullMarked
package sere.cli;

import org.jspecify.annotations.NullMarked;
