/** Reads and writes the files that hold profiles. */
@NullMarked
package allot.format.profile;

import org.jspecify.annotations.NullMarked;
