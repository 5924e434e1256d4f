/** What the data structures have in common. Neither it nor any of them knows the API. */
@NullMarked
package dev.firn.internal.structure;

import org.jspecify.annotations.NullMarked;
