/** The paper's examples and tables, and the atlas. */
@NullMarked
package allot.study;

import org.jspecify.annotations.NullMarked;
