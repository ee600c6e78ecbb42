/** The storage-effect model. */
@NullMarked
package sere.model.storage;

import org.jspecify.annotations.NullMarked;
