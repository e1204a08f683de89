package dev.bezel.probe;

import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the widgets said about themselves during a layout. They say nothing unless a record is being made. */
public final class LayoutRecord {
    private static final PerThread<LayoutRecord> CURRENT = new PerThread<>();

    private final IdentityHashMap<Object, Supplier<Parts>> parts = new IdentityHashMap<>();
    private final IdentityHashMap<Object, String> texts = new IdentityHashMap<>();
    private @Nullable Placed top;

    private LayoutRecord() {}

    /** Runs a layout, and returns its record. If several views are laid out, the last counts. */
    public static LayoutRecord of(Runnable layout) {
        LayoutRecord record = new LayoutRecord();
        CURRENT.with(record, layout);
        return record;
    }

    public static boolean isOn() {
        return CURRENT.get() != null;
    }

    /** Says that a widget has parts, which stand for all that is inside it. */
    public static void noteParts(Object widget, Supplier<Parts> latest) {
        LayoutRecord record = CURRENT.get();
        if (record != null) {
            record.parts.put(widget, latest);
        }
    }

    /** Says that a widget is there to show a text. */
    public static void noteText(Object widget, String text) {
        LayoutRecord record = CURRENT.get();
        if (record != null && !text.isBlank()) {
            record.texts.put(widget, text);
        }
    }

    public static void noteTop(Placed view) {
        LayoutRecord record = CURRENT.get();
        if (record != null) {
            record.top = view;
        }
    }

    public Placed top() {
        return Objects.requireNonNull(top, "Nothing was laid out");
    }

    public Optional<Supplier<Parts>> partsOf(Object widget) {
        return Optional.ofNullable(parts.get(widget));
    }

    public Optional<String> textOf(Object widget) {
        return Optional.ofNullable(texts.get(widget));
    }
}
