/** Means of welfare and fairness measures over a culture, exact or sampled. */
@NullMarked
package allot.study.tables;

import org.jspecify.annotations.NullMarked;
