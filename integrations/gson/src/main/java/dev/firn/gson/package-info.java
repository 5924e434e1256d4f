/** Firn's types for Gson. */
@NullMarked
package dev.firn.gson;

import org.jspecify.annotations.NullMarked;
