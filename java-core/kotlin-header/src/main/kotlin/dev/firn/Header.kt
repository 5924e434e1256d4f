// This module declares the core's Java interfaces as Kotlin should see them. Only its metadata
// ships, stamped onto the classes that javac wrote; none of its code does.
package dev.firn

/** The body of each companion function. The build replaces it with a call of Java's static method. */
internal fun inJava(): Nothing = error("The header's own classes must never run")
