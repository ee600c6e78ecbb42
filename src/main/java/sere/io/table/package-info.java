/** Reads tables as spreadsheets, R and people save them. */
@NullMarked
package sere.io.table;

import org.jspecify.annotations.NullMarked;
