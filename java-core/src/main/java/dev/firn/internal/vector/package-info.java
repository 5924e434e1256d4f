/** The persistent vector behind lists. Not API. */
@NullMarked
package dev.firn.internal.vector;

import org.jspecify.annotations.NullMarked;
