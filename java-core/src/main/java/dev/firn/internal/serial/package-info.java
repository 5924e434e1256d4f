/**
 * Java serialization. A proxy writes a comparator if sorted, a size, and then the contents; that is
 * all of format version 1, and the proxies' class names are part of it.
 *
 * <p>A stream finds classes through the loader of the nearest method on the stack, which in a
 * {@code readObject} here would be Firn's, not the program's. So in version 2 a superclass first
 * writes a preview of the same objects. It has no {@code readObject}, and the JDK reads the preview
 * by itself; the proxy's own data then only refers back to it. Another library's stream cannot skip
 * data, and gets no preview.
 *
 * <p>An element that refers back to its collection is handed the proxy, before {@code readResolve}
 * can replace that. So each proxy is itself a collection of its kind, which forwards to the value
 * once that has been read, and refuses to be read until then.
 */
@NullMarked
package dev.firn.internal.serial;

import org.jspecify.annotations.NullMarked;
