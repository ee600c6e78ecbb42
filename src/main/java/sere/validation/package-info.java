/** Cases: ensembles held against references, and negative controls that must be rejected. */
@NullMarked
package sere.validation;

import org.jspecify.annotations.NullMarked;
