/** What the theories of several models have in common. */
@NullMarked
package sere.model.theory;

import org.jspecify.annotations.NullMarked;
