package dev.firn;

import dev.firn.internal.hashed.ValueCollection;
import org.jspecify.annotations.Nullable;

/**
 * A collection that nobody can change. Choose it where a list or a set will do, and the contents
 * must stay as they are.
 *
 * <pre>{@code
 * ImmutableCollection<String> names = ImmutableSet.of("Ada", "Bo");
 * System.out.println(names.map(String::length)); // [3, 2]
 * }</pre>
 *
 * <p>It makes the promises of {@link ReadOnlyCollection}, and every immutable collection and map
 * makes these too:
 *
 * <ul>
 *   <li>It is safe to share between threads without locks, even through a data race.
 *   <li>An update returns a new value that shares structure with the old one. An update that
 *       changes nothing returns the same instance.
 *   <li>The stated costs hold for any version, however often it is reused, with one addition: a
 *       value made in bulk is a flat array or table, and its first update builds a tree in O(n),
 *       which the value then keeps. A small value may be copied instead.
 *   <li>A size beyond {@link Integer#MAX_VALUE} is refused with {@link IllegalArgumentException}.
 * </ul>
 *
 * <p>A builder is a complete mutable collection, for one thread at a time. It stays usable after
 * {@code build()}, and nothing done to it reaches a value that it built.
 */
public sealed interface ImmutableCollection<E extends @Nullable Object>
    extends ReadOnlyCollection<E>
    permits ImmutableList, ImmutableSet, ImmutableSortedSet, ValueCollection {}
