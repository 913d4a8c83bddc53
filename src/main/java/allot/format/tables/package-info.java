/** Tables of measures as text, data and charts. */
@NullMarked
package allot.format.tables;

import org.jspecify.annotations.NullMarked;
