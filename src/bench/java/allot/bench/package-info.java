/** Benchmarks: each figure is a ratio to a baseline in the same run. */
@NullMarked
package allot.bench;

import org.jspecify.annotations.NullMarked;
