/** Read-only views, and lazy collections. */
@NullMarked
package dev.firn.internal.view;

import org.jspecify.annotations.NullMarked;
