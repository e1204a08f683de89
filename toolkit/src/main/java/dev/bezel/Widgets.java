package dev.bezel;

import dev.bezel.input.Key;
import dev.bezel.menu.Item;
import dev.bezel.menu.Menu;
import dev.bezel.menu.NumberEditor;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.widget.Bar;
import dev.bezel.widget.Box;
import dev.bezel.widget.Label;
import dev.bezel.widget.Stack;
import dev.bezel.widget.Title;
import dev.bezel.widget.Widget;
import java.util.List;

/**
 * Every widget by name. Import these statically, and the code nests as the screen does:
 *
 * <pre>{@code
 * menu("Oven",
 *         item("Now", measured.map(t -> t + "°C")),
 *         number("Target", target).range(50, 250).step(5).unit("°C"),
 *         toggle("Lamp", lamp))
 * }</pre>
 */
public final class Widgets {
    private Widgets() {}

    /** Returns widgets from left to right. */
    public static Box row(Widget... children) {
        return Box.row(List.of(children));
    }

    /** Returns widgets from top to bottom. */
    public static Box column(Widget... children) {
        return Box.column(List.of(children));
    }

    /** Returns widgets on top of each other, the last in front. */
    public static Stack stack(Widget... children) {
        return new Stack(List.of(children));
    }

    /** Returns empty space that grows, to push its neighbours in a row or a column apart. */
    public static Widget spacer() {
        return stack().grow();
    }

    /** Returns a line of text. */
    public static Label label(String text) {
        return label(Value.of(text));
    }

    /** Returns a line of text that follows a value. */
    public static Label label(Value<?> value) {
        return new Label(value);
    }

    /** Returns the heading of a screen. */
    public static Title title(String text) {
        return title(label(text));
    }

    /** Returns the heading of a screen with content of your own, such as a row. */
    public static Title title(Widget content) {
        return new Title(content);
    }

    /** Returns a gauge, from 0 to 100 unless it is given a range. */
    public static Bar bar(Value<? extends Number> value) {
        return new Bar(value);
    }

    /** Returns a scrolling menu, or a submenu when it is an entry of another. */
    public static Menu menu(String title, Widget... entries) {
        return menu(title, List.of(entries));
    }

    /** Returns a scrolling menu of entries that were gathered in a list. */
    public static Menu menu(String title, List<? extends Widget> entries) {
        return new Menu(Value.of(title), entries);
    }

    /** Returns a row that shows a value beside its name. */
    public static Item item(String name, Value<?> value) {
        return new Item(Value.of(name), value);
    }

    /** Returns a row that runs {@code action}, on the UI's thread, when it is selected. */
    public static Widget action(String name, Runnable action) {
        return item(name, Value.of("")).on(Key.SELECT, action);
    }

    /** Returns a row that flips {@code state} when it is selected. */
    public static Widget toggle(String name, State<Boolean> state) {
        return item(name, state.map(on -> on ? "On" : "Off")).on(Key.SELECT, () -> state.update(on -> !on));
    }

    /** Returns a row that edits a whole number. */
    public static NumberEditor number(String name, State<Integer> state) {
        return new NumberEditor(Value.of(name), state);
    }
}
