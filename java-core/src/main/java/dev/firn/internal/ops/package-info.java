/** Transformations and freezing. They see no storage. */
@NullMarked
package dev.firn.internal.ops;

import org.jspecify.annotations.NullMarked;
