/** What a model provides, and the parts that models share. */
@NullMarked
package sere.model;

import org.jspecify.annotations.NullMarked;
