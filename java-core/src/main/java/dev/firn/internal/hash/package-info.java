/** The insertion-ordered hash tables behind sets and maps. Not API. */
@NullMarked
package dev.firn.internal.hash;

import org.jspecify.annotations.NullMarked;
