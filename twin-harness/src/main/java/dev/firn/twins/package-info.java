/** Runs one scenario in each {@link dev.firn.twins.Setup}, and compares the outcomes. */
@NullMarked
package dev.firn.twins;

import org.jspecify.annotations.NullMarked;
