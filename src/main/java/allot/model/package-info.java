/** Profiles, matchings, exact assignments and lotteries. */
@NullMarked
package allot.model;

import org.jspecify.annotations.NullMarked;
