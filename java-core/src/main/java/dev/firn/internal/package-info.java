/**
 * What the data structures share. Nothing here is API, and nothing here knows of {@code dev.firn}.
 */
@NullMarked
package dev.firn.internal;

import org.jspecify.annotations.NullMarked;
