/**
 * What the families share: the {@code java.util} contracts, the builders' skeletons, diffs, and how
 * a caller's arguments are read.
 */
@NullMarked
package dev.firn.internal.common;

import org.jspecify.annotations.NullMarked;
