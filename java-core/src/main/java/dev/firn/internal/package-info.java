/**
 * Arrays, argument checks, and the iterator and entry that cannot write. It knows nothing of the
 * API.
 */
@NullMarked
package dev.firn.internal;

import org.jspecify.annotations.NullMarked;
