package dev.firn.kotlin

import dev.firn.ReadOnlyCollection
import dev.firn.ReadOnlyList
import dev.firn.ReadOnlyMap
import dev.firn.ReadOnlySet
import dev.firn.kotlin.Oracle.java
import dev.firn.kotlin.Oracle.same
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.types.shouldBeSameInstanceAs
import java.util.Random
import java.util.function.Consumer
import java.util.stream.Collectors
import kotlin.coroutines.Continuation
import kotlin.coroutines.EmptyCoroutineContext
import kotlin.coroutines.startCoroutine

/** In each line: the stdlib, on `plain`; then Firn's extension and Java's method, on `firn`, the same object. */
class TransformationsTest :
    FunSpec({
        val lists = inputs.flatMap(::listsOf)
        val collections =
            lists +
                inputs.flatMap(::setsOf) +
                inputs.flatMap {
                    listOf(
                        it.toImmutableSortedSet(nullsLast()),
                        it.withIndex().associate { (i, e) -> i to e }.toImmutableMap().values,
                        ReadOnlyCollection.viewOf(it),
                    )
                }
        val predicates =
            listOf<(Int?) -> Boolean>(
                { true },
                { false },
                { it == null },
                { it != 3 },
                { (it ?: 0) % 2 == 0 },
                { it!! < 5 },
            )
        val functions = listOf<(Int?) -> Int?>({ it }, { it?.rem(3) }, { it.takeIf { it != 2 } }, { 9 / it!! })
        val counts = listOf(Int.MIN_VALUE, -1, 0, 1, 2, 3, 33, 150, Int.MAX_VALUE)

        fun each(name: String, check: (plain: Collection<Int?>, firn: ReadOnlyCollection<Int?>) -> Unit) = test(name) {
            for (firn in collections) withClue({ "${firn.javaClass} $firn" }) { check(firn, firn) }
        }

        each("mapping") { plain, firn ->
            for (f in functions) {
                val many = { e: Int? -> List(f(e)?.rem(3) ?: 1) { e } }
                val indexed = { i: Int, e: Int? -> "$i ${f(e)}" }
                val multi = { e: Int?, sink: Consumer<Int?> -> many(e).forEach(sink) }
                same({ plain.map(f) }, { firn.map(f) }, firn.java("map", f), firn.java("mapChecked", f))
                same({ plain.mapIndexed(indexed) }, { firn.mapIndexed(indexed) }, firn.java("mapIndexed", indexed))
                same({ plain.mapNotNull(f) }, { firn.mapNotNull(f) }, firn.java("mapNotNull", f))
                same(
                    { plain.flatMap(many) },
                    { firn.flatMap(many) },
                    { firn.flatMap { many(it).asSequence() } },
                    { firn.map(many).flatten() },
                )
                same(
                    { plain.flatMap(many) },
                    firn.java("flatMap", many),
                    firn.java("flatMapChecked", many),
                    firn.java("mapMulti", multi),
                )
                same({ "${plain.mapTo(arrayListOf(7), f)}" }, { "${firn.java("mapTo", arrayListOf(7), f)()}" })
            }
            for (other in inputs.take(9)) {
                val both = { a: Int?, b: Int? -> "$a $b" }
                same(
                    { plain zip other },
                    { firn zip other },
                    { firn zip other.toTypedArray() },
                    firn.java("zip", other),
                )
                same(
                    { plain.zip(other, both) },
                    { firn.zip(other.toTypedArray(), both) },
                    firn.java("zip", Iterable(other::iterator), both),
                )
            }
            same({ plain.size.toLong() }, firn.java("collect", Collectors.counting<Int>()))
        }

        each("filtering") { plain, firn ->
            // In Java a set stays a set.
            fun kind(kept: List<Int?>) = if (plain is Set) kept.toSet() else kept
            for (p in predicates) {
                same({ plain.filter(p) }, { firn.filter(p) })
                same({ plain.filterNot(p) }, { firn.filterNot(p) })
                same({ kind(plain.filter(p)) }, firn.java("filter", p), firn.java("filterChecked", p))
                same({ kind(plain.filterNot(p)) }, firn.java("filterNot", p))
                same({ "${plain.filterTo(arrayListOf(7), p)}" }, { "${firn.java("filterTo", arrayListOf(7), p)()}" })
                same({ plain.partition(p) }, { firn.partition(p) }, firn.java("partition", p))
            }
            val type = Int::class.javaObjectType
            same(
                { plain.filterNotNull() },
                { firn.filterNotNull() },
                { firn.filterIsInstance<Int>() },
                { firn.filterIsInstance(type) },
            )
            same({ kind(plain.filterIsInstance(type)) }, firn.java("filterIsInstance", type))
            same({ plain.distinct() }, { firn.distinct() }, firn.java("distinct"))
            for (f in functions) same({ plain.distinctBy(f) }, { firn.distinctBy(f) }, firn.java("distinctBy", f))
            for (other in inputs.take(15).flatMap { listOf(it, it.toSet()) }) {
                same({ plain union other }, { firn union other })
                same({ plain intersect other }, { firn intersect other })
                same({ plain subtract other }, { firn subtract other })
            }
        }

        each("grouping") { plain, firn ->
            val text = { e: Int? -> "$e" }
            for (f in functions) {
                same({ plain.groupBy(f) }, { firn.groupBy(f) }, firn.java("groupBy", f))
                same({ plain.groupBy(f, text) }, { firn.groupBy(f, text) }, firn.java("groupBy", f, text))
                same({ plain.associateBy(f) }, { firn.associateBy(f) }, firn.java("associateBy", f))
                same({ plain.associateBy(f, text) }, { firn.associateBy(f, text) }, firn.java("associateBy", f, text))
                same({ plain.associateWith(f) }, { firn.associateWith(f) }, firn.java("associateWith", f))
                same({ plain.associate { f(it) to it } }, { firn.associate { f(it) to it } })
            }
        }

        each("parts") { plain, firn ->
            for (n in counts) {
                same({ plain.take(n) }, { firn.take(n) }, firn.java("take", n))
                same({ plain.drop(n) }, { firn.drop(n) }, firn.java("drop", n))
                same({ plain.chunked(n) }, { firn.chunked(n) }, firn.java("chunked", n))
                same({ plain.chunked(n) { "$it" } }, { firn.chunked(n) { "$it" } })
                same({ plain.windowed(n) }, { firn.windowed(n) }, firn.java("windowed", n))
                for (step in listOf(0, 2, 40, Int.MAX_VALUE)) {
                    same({ plain.windowed(n, step) }, firn.java("windowed", n, step))
                    same(
                        { plain.windowed(n, step, true) },
                        { firn.windowed(n, step, true) },
                        firn.java("windowed", n, step, true),
                    )
                    same({ plain.windowed(n, step, true) { "$it" } }, { firn.windowed(n, step, true) { "$it" } })
                }
            }
            for (p in predicates) {
                same({ plain.takeWhile(p) }, { firn.takeWhile(p) }, firn.java("takeWhile", p))
                same({ plain.dropWhile(p) }, { firn.dropWhile(p) }, firn.java("dropWhile", p))
            }
        }

        each("order") { plain, firn ->
            for (f in functions) {
                val key = { e: Int? -> f(e) ?: 0 }
                same(
                    { plain.sortedBy(f) },
                    { firn.sortedBy(f) },
                    firn.java("sortedBy", f),
                    firn.java("sortedWith", compareBy(f)),
                )
                same({ plain.sortedByDescending(f) }, { firn.sortedByDescending(f) })
                same({ plain.minByOrNull(key) }, firn.java("minByOrNull", key))
                same({ plain.maxByOrNull(key) }, firn.java("maxByOrNull", key))
            }
            same(
                { plain.filterNotNull().sorted() },
                { firn.filterNotNull().sorted() },
                firn.filterNotNull().java("sorted"),
            )
            same({ plain.filterNotNull().sortedDescending() }, { firn.filterNotNull().sortedDescending() })
            same({ plain.reversed() }, { firn.reversed() })
            same({ plain.shuffled(Random(1)) }, { firn.shuffled(Random(1)) }, firn.java("shuffled", Random(1)))
            val generator = Random(1).let { random ->
                object : java.util.random.RandomGenerator {
                    override fun nextLong() = random.nextLong()

                    override fun nextInt(bound: Int) = random.nextInt(bound)
                }
            }
            same({ plain.shuffled(Random(1)) }, firn.java("shuffled", generator))
            same({ plain.shuffled(kotlin.random.Random(1)) }, { firn.shuffled(kotlin.random.Random(1)) })
        }

        each("questions") { plain, firn ->
            same({ plain.isNotEmpty() }, firn.java("isNotEmpty"))
            same({ plain.first() }, firn.java("first"))
            same({ plain.last() }, firn.java("last"))
            same({ plain.firstOrNull() }, firn.java("firstOrNull"))
            same({ plain.lastOrNull() }, firn.java("lastOrNull"))
            for (p in predicates) {
                same({ plain.first(p) }, firn.java("first", p))
                same({ plain.find(p) }, firn.java("find", p), firn.java("firstOrNull", p))
                same({ plain.indexOfFirst(p) }, firn.java("indexOfFirst", p))
                same({ plain.any(p) }, firn.java("any", p))
                same({ plain.all(p) }, firn.java("all", p))
                same({ plain.none(p) }, firn.java("none", p))
                same({ plain.count(p) }, firn.java("count", p))
                // The stdlib searches a List from its end, and anything else from its start.
                same({ if (plain is List) plain.last(p) else plain.last(p) }, firn.java("last", p))
                same({ if (plain is List) plain.lastOrNull(p) else plain.lastOrNull(p) }, firn.java("lastOrNull", p))
                same(
                    { if (plain is List) plain.indexOfLast(p) else plain.indexOfLast(p) },
                    firn.java("indexOfLast", p),
                )
            }
            val step = { sum: Int?, e: Int? -> 31 * (sum ?: 5) + (e ?: 1) }
            val text = { e: Int? -> "<$e>" }
            same({ plain.fold(null, step) }, firn.java("fold", null, step))
            same({ plain.reduce(step) }, firn.java("reduce", step))
            same({ plain.joinToString() }, firn.java("joinToString"))
            same({ plain.joinToString("-") }, firn.java("joinToString", "-"))
            same({ plain.joinToString("-", transform = text) }, firn.java("joinToString", "-", text))
            same({ plain.joinToString("-", "(", ")") }, firn.java("joinToString", "-", "(", ")"))
            same(
                { plain.joinToString("-", "(", ")", transform = text) },
                firn.java("joinToString", "-", "(", ")", text),
            )
            buildList { firn.java("forEachChecked", { e: Int? -> add(e) })() } shouldBe plain.toList()
        }

        test("lists") {
            for (firn in lists) {
                val plain: List<Int?> = firn
                val sorted = firn.sortedWith(nullsFirst())
                val step = { e: Int?, text: String -> "$text$e" }
                same({ plain.foldRight("", step) }, firn.java("foldRight", "", step))
                same({ "${plain.asReversed()}" }, { "${firn.java("reversed")()}" })
                for (n in counts) {
                    same({ plain.takeLast(n) }, { firn.takeLast(n) }, firn.java("takeLast", n))
                    same({ plain.dropLast(n) }, { firn.dropLast(n) }, firn.java("dropLast", n))
                    same({ plain.getOrNull(n) }, firn.java("getOrNull", n))
                    same({ plain.slice(listOf(n, 0)) }, { firn.slice(listOf(n, 0)) })
                    if (n < Int.MAX_VALUE) same({ plain.toMutableList().slice(1..n) }, { firn.slice(1..n) })
                }
                for (e in listOf(null, -1, 2, 3, 999)) {
                    same(
                        { sorted.binarySearch(e) },
                        sorted.java("binarySearch", e),
                        sorted.java("binarySearch", e, nullsFirst<Int>()),
                    )
                }
            }
        }

        val maps = inputs.map { it.zip(it.asReversed()).toMap() }

        test("maps") {
            for (firn in maps.flatMap { mapsOf(it) + listOf(it.toImmutableSortedMap(nullsLast())) }) {
                val plain: Map<Int?, Int?> = firn
                same({ plain.isNotEmpty() }, firn.java("isNotEmpty"))
                for (key in listOf(null, 1, -1)) same({ plain.getValue(key) }, firn.java("getValue", key))
                for (f in functions) {
                    val ofValue = { _: Int?, value: Int? -> f(value) }
                    val ofKey = { key: Int?, _: Int? -> f(key) }
                    same(
                        { plain.mapValues { f(it.value) } },
                        { firn.mapValues { f(it.value) } },
                        firn.java("mapValues", ofValue),
                    )
                    same({ plain.mapKeys { f(it.key) } }, { firn.mapKeys { f(it.key) } }, firn.java("mapKeys", ofKey))
                    same(
                        { plain.map { f(it.key) } },
                        { firn.map { f(it.key) } },
                        { firn.flatMap { listOf(f(it.key)) } },
                        { firn.flatMap { sequenceOf(f(it.key)) } },
                    )
                    same({ plain.mapNotNull { f(it.key) } }, { firn.mapNotNull { f(it.key) } })
                }
                for (p in predicates) {
                    same(
                        { plain.filterKeys(p) },
                        { firn.filterKeys(p) },
                        firn.java("filterKeys", p),
                        firn.java("filter", { key: Int?, _: Int? -> p(key) }),
                    )
                    same(
                        { plain.filterValues(p) },
                        { firn.filterValues(p) },
                        { firn.filterNot { !p(it.value) } },
                        firn.java("filterValues", p),
                    )
                }
            }
        }

        test("a sorted map keeps its comparator") {
            val order = nullsLast<Int>().reversed()
            for (firn in maps.map { it.toImmutableSortedMap(order) }) {
                val plain: Map<Int?, Int?> = firn
                same({ plain.mapValues { "$it" } }, { firn.mapValues { "$it" } })
                for (p in predicates) {
                    same({ plain.filterKeys(p) }, { firn.filterKeys(p) }, { firn.filterNot { !p(it.key) } })
                    same({ plain.filterValues(p) }, { firn.filterValues(p) })
                }
                firn.filter { false }.mapValues { 1 }.comparator() shouldBe order
            }
        }

        test("the tests above call every Java transformation") {
            val all =
                listOf(ReadOnlyCollection::class, ReadOnlyList::class, ReadOnlySet::class, ReadOnlyMap::class)
                    .flatMap { it.java.declaredMethods.toList() }
            val missed =
                all.filter {
                    it.isDefault && !it.isSynthetic && it.annotations.none { a -> a is java.lang.Deprecated }
                } - Oracle.called
            missed.map { it.name }.sorted() shouldBe
                listOf("at", "slice") // Kotlin sees these two: see the next test.
        }

        test("a negative index counts from the end") {
            for (list in listsOf(listOf(1, 2, 3))) {
                listOf(list.at(1.inv()), list.at(3.inv()), list.at(1)) shouldBe listOf(3, 1, 2)
                list.slice(1, 0.inv()) shouldMatch listOf(2, 3)
                list.slice(0, 1.inv()) shouldMatch listOf(1, 2)
                list.slice(0.inv(), 3) shouldMatch emptyList<Int>()
                for (bad in listOf(0.inv(), 4.inv(), 3, Int.MIN_VALUE)) {
                    shouldThrow<IndexOutOfBoundsException> { list.at(bad) }.message shouldContain
                        Regex("$bad.* length 3")
                }
                for ((from, to) in listOf(2 to 1, 4.inv() to 1, 0 to 4, 0.inv() to 1.inv())) {
                    shouldThrow<IndexOutOfBoundsException> { list.slice(from, to) }.message shouldContain
                        Regex("$from.*$to.* length 3")
                }
            }
        }

        test("a filter or mapValues that changes nothing returns the receiver") {
            val list = immutableListOf(1000, 2000)
            val set = list.toImmutableSet()
            val map = list.associateWith { it }
            val sorted = map.toImmutableSortedMap()
            list.filter { true }.filterNotNull().java("filter", { _: Int -> true })() shouldBeSameInstanceAs list
            set.java("filter", { _: Int -> true })() shouldBeSameInstanceAs set
            map.filterKeys { true }
                .mapValues { it.value + 0 }
                .java("filterValues", { _: Int -> true })() shouldBeSameInstanceAs map
            sorted.filterKeys { true }.mapValues { it.value + 0 } shouldBeSameInstanceAs sorted
        }

        test("a lambda may suspend, and return from its caller") {
            suspend fun twice(n: Int) = 2 * n

            suspend fun run(): Any {
                val doubled =
                    immutableListOf(1, 2)
                        .map { twice(it) }
                        .filter { twice(it) > 0 }
                        .groupBy { twice(it) }
                        .mapValues { twice(it.key) }
                return doubled.keys.map {
                    return doubled
                }
            }
            var result: Any? = null
            ::run.startCoroutine(Continuation(EmptyCoroutineContext) { result = it.getOrThrow() })
            result shouldBe mapOf(4 to 8, 8 to 16)
        }
    })
