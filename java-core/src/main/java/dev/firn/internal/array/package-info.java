/** The arrays of primitives. What does not depend on the type of an element is written once. */
@NullMarked
package dev.firn.internal.array;

import org.jspecify.annotations.NullMarked;
