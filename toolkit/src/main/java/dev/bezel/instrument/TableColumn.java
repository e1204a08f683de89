package dev.bezel.instrument;

import dev.bezel.state.Value;
import dev.bezel.widget.Align;
import dev.bezel.widget.Widget;
import java.util.function.Function;

/** What a table was told about one of its columns. */
record TableColumn<T>(
        Value<String> heading, Align align, Function<? super T, ? extends Widget> cell, boolean optional) {
    TableColumn<T> asOptional() {
        return new TableColumn<>(heading, align, cell, true);
    }
}
