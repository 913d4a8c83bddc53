/** Optimal matchings and lotteries. Solvers only propose: what leaves this package is exact. */
@NullMarked
package allot.solver;

import org.jspecify.annotations.NullMarked;
