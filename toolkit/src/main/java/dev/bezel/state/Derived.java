package dev.bezel.state;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** A value that is a formula of others. It stores nothing, so its sources hold on to it only while it has listeners. */
final class Derived<T> implements Value<T> {
    private final List<Value<?>> sources;
    private final Supplier<T> formula;

    Derived(List<Value<?>> sources, Supplier<T> formula) {
        this.sources = sources;
        this.formula = formula;
    }

    @Override
    public T get() {
        return Objects.requireNonNull(formula.get(), "A function given to map or combine returned null");
    }

    @Override
    public Subscription subscribe(Runnable listener) {
        List<Subscription> subscriptions =
                sources.stream().map(source -> source.subscribe(listener)).toList();
        return () -> subscriptions.forEach(Subscription::cancel);
    }
}
