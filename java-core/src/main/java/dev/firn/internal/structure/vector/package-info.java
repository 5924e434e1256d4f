/** The persistent vector behind lists. Not API. */
@NullMarked
package dev.firn.internal.structure.vector;

import org.jspecify.annotations.NullMarked;
