/**
 * The build step that makes Kotlin see the core's Java interfaces as the Kotlin header declares
 * them.
 */
@NullMarked
package dev.firn.stamp;

import org.jspecify.annotations.NullMarked;
