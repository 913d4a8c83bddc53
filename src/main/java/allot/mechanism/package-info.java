/** Mechanisms, which turn a profile into an exact assignment. */
@NullMarked
package allot.mechanism;

import org.jspecify.annotations.NullMarked;
