/** Text, tables, grids and YAML: one reader for each format, and messages that name the line. */
@NullMarked
package sere.io;

import org.jspecify.annotations.NullMarked;
