/** Firn's types for Moshi. */
@NullMarked
package dev.firn.moshi;

import org.jspecify.annotations.NullMarked;
