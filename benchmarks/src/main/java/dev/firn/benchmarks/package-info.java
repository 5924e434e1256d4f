/**
 * Races Firn beside its peers. {@link dev.firn.benchmarks.Main} runs the jobs and prints the
 * ratios.
 */
@NullMarked
package dev.firn.benchmarks;

import org.jspecify.annotations.NullMarked;
