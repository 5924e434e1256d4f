/** The B-tree behind sorted sets, sorted maps and colliding keys. Not API. */
@NullMarked
package dev.firn.internal.structure.btree;

import org.jspecify.annotations.NullMarked;
