/** Cultures: distributions of profiles, and their samplers. */
@NullMarked
package allot.search.sample;

import org.jspecify.annotations.NullMarked;
