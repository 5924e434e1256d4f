package dev.firn.stamp;

import java.nio.file.Path;
import java.util.List;

/**
 * What the steps read and write.
 *
 * @param headerClasses the compiled Kotlin header
 * @param javaOnly the lines that list what the header leaves out
 * @param javaClasses what javac wrote, which the steps change in place
 * @param javaSources the source of those classes
 * @param kotlinSources where the Kotlin files for the sources jar go
 */
record Build(
    Path headerClasses,
    List<String> javaOnly,
    Path javaClasses,
    Path javaSources,
    Path kotlinSources) {}
