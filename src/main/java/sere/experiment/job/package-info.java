/** A study from start to finish, in a result folder that no interruption can spoil. */
@NullMarked
package sere.experiment.job;

import org.jspecify.annotations.NullMarked;
