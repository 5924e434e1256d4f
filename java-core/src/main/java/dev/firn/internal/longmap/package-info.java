/** The map with keys of type {@code long}: its class, builder and factory. */
@NullMarked
package dev.firn.internal.longmap;

import org.jspecify.annotations.NullMarked;
