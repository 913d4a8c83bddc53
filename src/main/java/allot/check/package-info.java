/**
 * The independent checker. It is written from the definitions and the documented formats, imports
 * no other package of allot, needs no solver, and prefers the plain method to the fast one.
 */
@NullMarked
package allot.check;

import org.jspecify.annotations.NullMarked;
