package dev.firn.interop.walk

import dev.firn.kotlin.mutate
import java.lang.reflect.InvocationTargetException
import java.lang.reflect.Method
import java.lang.reflect.Modifier
import java.util.Arrays
import java.util.Spliterator
import java.util.stream.Stream

/**
 * Calls every public method of a root, then of all that those return or pass to a callback, and so on. Whatever it
 * reaches must fail Kotlin's casts, refuse every mutator, and leave the data as it was.
 *
 * Two kinds of object are excused. A builder is mutable, but changing it must not reach the data. A wrapper that the
 * JDK makes, for a stream or in a `sequenced...` method, passes the casts, but must be unable to write.
 */
class Walk(private val root: Root) {
    val faults = mutableListOf<String>()

    /** The methods that returned normally, or that refused as a mutator should. */
    val called = mutableSetOf<Method>()

    private val before = "${root.source} ${root.value}"
    private val seen = mutableSetOf<Any>()

    /** Iterators and streams are used up, so each call is made on what a new [reach] gives. */
    private class Step(val path: String, val depth: Int, val reach: () -> Any?)

    private val queue = ArrayDeque(listOf(Step(root.name, 0) { root.value }))

    init {
        while (queue.isNotEmpty() && faults.isEmpty()) {
            val step = queue.removeFirst()
            visit(step, step.reach()!!)
            if ("${root.source} ${root.value}" != before) faults += "${step.path} changed the data"
        }
    }

    private fun visit(step: Step, found: Any) {
        if (found is Array<*>) {
            follow(step, found, "[0]") { (step.reach() as Array<*>).firstOrNull() }
            Arrays.fill(found, null)
            return
        }
        if (found.javaClass.isArray) {
            (found as? IntArray)?.fill(-1) ?: (found as? LongArray)?.fill(-1) ?: (found as DoubleArray).fill(-1.0)
            return
        }
        val types = publicTypes(found.javaClass)
        if (types.any { it.simpleName == "Builder" }) {
            (found as? MutableCollection<*>)?.clear() ?: (found as? MutableMap<*, *>)?.clear()
                ?: found.javaClass.getMethod(
                    "append",
                    Any::class.java,
                    Any::class.java,
                ).invoke(found, root.element, "z")
            return
        }
        val jdkWrapper =
            found.javaClass.name.startsWith("java.") &&
                Regex("""\.(stream|parallelStream|sequenced\w+)\(""") in step.path
        if (!jdkWrapper && castsToMutable(found)) faults += "${step.path} passes a cast: ${found.javaClass}"
        for (method in types.flatMap(::publicMethods).filterNot { Modifier.isStatic(it.modifiers) }) {
            for (number in if (Int::class.java in method.parameterTypes) 0..1 else 0..0) {
                if (method.name in MUTATORS) {
                    mutate(step, method, number, jdkWrapper)
                } else {
                    read(step, found, method, number)
                }
            }
        }
    }

    private fun mutate(step: Step, method: Method, number: Int, jdkWrapper: Boolean) {
        val target = step.reach()
        if (target is Iterator<*> && target.hasNext()) target.next()
        val thrown = runCatching {
            method.invoke(target, *Arguments(root.element).of(method, number))
        }
            .exceptionOrNull()
            ?.cause
        if (thrown is UnsupportedOperationException) {
            called += method
        } else if (!jdkWrapper) {
            faults += "${step.path}.${method.name} did not refuse: $thrown"
        }
    }

    private fun read(step: Step, found: Any, method: Method, number: Int) {
        fun outputs(): List<Any?>? {
            val made = Arguments(root.element)
            val arguments = made.of(method, number)
            return try {
                // A parallel stream would not give the same objects twice.
                val result = method.invoke(step.reach(), *arguments).let { (it as? Stream<*>)?.sequential() ?: it }
                // A destination that comes back is the caller's own.
                listOf(result.takeUnless { arguments.any { it === result } }) + made.passed.take(3)
            } catch (_: InvocationTargetException) {
                null
            }
        }
        val count = outputs()?.size ?: return
        called += method
        repeat(count) { index ->
            follow(step, found, ".${method.name}($number)#$index") { outputs()?.getOrNull(index) }
        }
    }

    private fun follow(from: Step, parent: Any, label: String, reach: () -> Any?) {
        val found = reach() ?: return
        // A stream's many stages are all the JDK's, and one of them tells as much as any.
        if (from.depth == DEPTH || !leadsOn(found) || (parent is Stream<*> && found is Stream<*>)) return
        // What one class gives by one method is walked once. The parts of a view depend on the whole route.
        val route = if (from.depth < 2 && "View" in found.javaClass.name) from.path else parent.javaClass
        if (
            seen.add(
                listOf(route, label.takeIf { "Immutable" !in "${publicTypes(found.javaClass)}" }, found.javaClass),
            )
        ) {
            queue += Step(from.path + label, from.depth + 1, reach)
        }
    }

    private fun leadsOn(found: Any) = found is Iterable<*> ||
        found is Map<*, *> ||
        found is Iterator<*> ||
        found is Spliterator<*> ||
        found is Stream<*> ||
        found is Map.Entry<*, *> ||
        found.javaClass.isArray ||
        found.javaClass.name.startsWith("dev.firn.")

    private fun castsToMutable(found: Any) = listOf<(Any) -> Any>(
        { it as MutableIterable<*> },
        { it as MutableCollection<*> },
        { it as MutableList<*> },
        { it as MutableSet<*> },
        { it as MutableMap<*, *> },
        { it as MutableMap.MutableEntry<*, *> },
        { it as MutableIterator<*> },
        { it as MutableListIterator<*> },
    )
        .any { cast -> runCatching { cast(found) }.isSuccess } ||
        found is MutableIterable<*> ||
        found is MutableMap<*, *> ||
        found is MutableIterator<*> ||
        found is MutableMap.MutableEntry<*, *>

    private companion object {
        const val DEPTH = 5
        val MUTATORS =
            """
            add addAll addFirst addLast clear compute computeIfAbsent computeIfPresent merge pollFirst pollFirstEntry
            pollLast pollLastEntry put putAll putFirst putIfAbsent putLast remove removeAll removeFirst removeIf
            removeLast replace replaceAll retainAll set setValue sort
        """
                .trim()
                .split(Regex("\\s+"))
                .toSet()
    }
}
