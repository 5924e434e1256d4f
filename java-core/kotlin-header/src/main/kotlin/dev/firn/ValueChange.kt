package dev.firn

public sealed interface ValueChange<out V> {
    public fun oldValue(): V

    public fun newValue(): V
}
