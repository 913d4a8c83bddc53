/** Scores, and the welfare of an assignment. */
@NullMarked
package allot.measure;

import org.jspecify.annotations.NullMarked;
