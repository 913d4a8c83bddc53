/** Tests of anonymity and neutrality, which decide what a search may take for granted. */
@NullMarked
package allot.search.symmetry;

import org.jspecify.annotations.NullMarked;
