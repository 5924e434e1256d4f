/**
 * What each Firn type is read as, how it is frozen, and when its order would be lost. It is no API.
 */
@NullMarked
package dev.firn.adapters;

import org.jspecify.annotations.NullMarked;
