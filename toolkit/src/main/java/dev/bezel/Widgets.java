package dev.bezel;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.menu.Item;
import dev.bezel.menu.Menu;
import dev.bezel.menu.Wizard;
import dev.bezel.state.Value;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Pictogram;
import dev.bezel.theme.Symbol;
import dev.bezel.widget.Adaptive;
import dev.bezel.widget.Bar;
import dev.bezel.widget.BigDigits;
import dev.bezel.widget.Box;
import dev.bezel.widget.Chart;
import dev.bezel.widget.Decorated;
import dev.bezel.widget.Divider;
import dev.bezel.widget.Drawing;
import dev.bezel.widget.Each;
import dev.bezel.widget.Framed;
import dev.bezel.widget.Icon;
import dev.bezel.widget.Label;
import dev.bezel.widget.Pages;
import dev.bezel.widget.Paragraph;
import dev.bezel.widget.Picture;
import dev.bezel.widget.Sparkline;
import dev.bezel.widget.Spinner;
import dev.bezel.widget.Stack;
import dev.bezel.widget.SymbolView;
import dev.bezel.widget.Tabs;
import dev.bezel.widget.Widget;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Every widget by name. Import these statically, and the code nests as the screen does:
 *
 * <pre>{@code
 * menu("Oven",
 *         item("Now", measured.map(t -> t + "°C")),
 *         number("Target", target).range(50, 250).step(5).unit("°C"),
 *         toggle("Lamp", lamp))
 * }</pre>
 *
 * <p>Each row's name can also be a {@link Value}, such as a translation. Any thread may make widgets; once shown, they
 * belong to the UI's thread.
 */
public final class Widgets extends Instruments {
    private Widgets() {}

    /** Returns widgets from left to right. */
    public static Box row(Widget... children) {
        return Box.row(List.of(children));
    }

    /** As {@link #row(Widget...)}, with the widgets that a list has now. */
    public static Box row(List<? extends Widget> children) {
        return Box.row(children);
    }

    /** Returns widgets from top to bottom. */
    public static Box column(Widget... children) {
        return Box.column(List.of(children));
    }

    /** As {@link #column(Widget...)}, with the widgets that a list has now. */
    public static Box column(List<? extends Widget> children) {
        return Box.column(children);
    }

    /** Returns widgets on top of each other, the last in front. */
    public static Stack stack(Widget... children) {
        return new Stack(List.of(children));
    }

    /** Returns widgets in rows of equal columns. */
    public static Box grid(int columns, Widget... cells) {
        return Box.grid(columns, List.of(cells));
    }

    /** Returns widgets of which one shows at a time. */
    public static Pages pages(Widget... pages) {
        return new Pages(List.of(pages));
    }

    /** Returns pages under a strip of their names, to which {@link Tabs#tab} adds the pages. */
    public static Tabs tabs() {
        return new Tabs();
    }

    /** Returns content in a frame with a title. */
    public static Framed frame(String title, Widget content) {
        return frame(Value.of(title), content);
    }

    /** As {@link #frame(String, Widget)}, with a title that can change. */
    public static Framed frame(Value<String> title, Widget content) {
        return new Framed(title, content);
    }

    /** As {@link #frame(String, Widget)}, with a title of your own, such as a row with an icon. */
    public static Framed frame(Widget title, Widget content) {
        return new Framed(title, content);
    }

    /** Returns a widget for each element of a list: rows in a menu, and elsewhere a column. */
    public static <T> Each<T> each(
            Value<? extends List<? extends T>> list, Function<? super T, ? extends Widget> widget) {
        return new Each<>(list, widget);
    }

    /** Returns {@code roomy} where that many characters and lines fit, and else {@code cramped}. */
    public static Adaptive withRoom(int characters, int lines, Widget roomy, Widget cramped) {
        return new Adaptive(characters, lines, roomy, cramped);
    }

    /** Returns empty space that grows, to push its neighbours in a row or a column apart. */
    public static Widget spacer() {
        return stack().grow();
    }

    /** Returns a line across a column or down a row. */
    public static Divider divider() {
        return new Divider();
    }

    /** Returns the heading of a screen. */
    public static Decorated title(String text) {
        return title(label(text));
    }

    /** Returns the heading of a screen, with a text that can change. */
    public static Decorated title(Value<String> text) {
        return title(label(text));
    }

    /** Returns the heading of a screen with content of your own, such as a row. */
    public static Decorated title(Widget content) {
        return new Decorated(Decoration.TITLE, content);
    }

    /** Returns the line at the bottom of a screen, with its widgets in a row. */
    public static Decorated statusBar(Widget... children) {
        return new Decorated(Decoration.STATUS_BAR, row(children).gap(3));
    }

    /** Returns a line of text. */
    public static Label label(String text) {
        return label(Value.of(text));
    }

    /** Returns a line of text that follows a value. */
    public static Label label(Value<?> value) {
        return new Label(value);
    }

    /** Returns a line of text that slides along if it does not fit. */
    public static Label marquee(String text) {
        return label(text).scrolling();
    }

    /** Returns a marquee that follows a value. */
    public static Label marquee(Value<?> value) {
        return label(value).scrolling();
    }

    /** Returns text that wraps, and scrolls if it must. */
    public static Paragraph paragraph(String text) {
        return paragraph(Value.of(text));
    }

    /** Returns a paragraph that follows a value. */
    public static Paragraph paragraph(Value<?> value) {
        return new Paragraph(value);
    }

    /** Returns a reading in big digits. */
    public static BigDigits bigDigits(Value<?> value) {
        return new BigDigits(value);
    }

    /** Returns a gauge, from 0 to 100 unless it is given a range. */
    public static Bar bar(Value<? extends Number> value) {
        return new Bar(value);
    }

    /** Returns a series of numbers as a small line. */
    public static Sparkline sparkline(Value<? extends List<? extends Number>> series) {
        return new Sparkline(series);
    }

    /** Returns the latest numbers of a series against a labelled scale. */
    public static Chart chart(Value<? extends List<? extends Number>> series) {
        return new Chart(series);
    }

    /** Returns a sign that something is going on. */
    public static Spinner spinner() {
        return new Spinner();
    }

    /** Returns a small sign. */
    public static Picture icon(Icon icon) {
        return picture(icon.bitmap());
    }

    /** Returns a small sign that follows a value. */
    public static Picture icon(Value<Icon> icon) {
        return picture(icon.map(Icon::bitmap));
    }

    /** Returns an icon in the form that suits each panel, such as one of {@link Symbol}. */
    public static SymbolView symbol(Pictogram icon) {
        return symbol(Value.of(icon));
    }

    /** As {@link #symbol(Pictogram)}, with an icon that can change. */
    public static SymbolView symbol(Value<? extends Pictogram> icon) {
        return new SymbolView(icon);
    }

    /** Returns a picture. */
    public static Picture picture(Bitmap bitmap) {
        return new Picture(Value.of(bitmap.copy()));
    }

    /** Returns a picture that follows a value. Set a new bitmap to change it; drawing on the old goes unnoticed. */
    public static Picture picture(Value<Bitmap> bitmap) {
        return new Picture(bitmap);
    }

    /** Returns a widget that is a paint function of a value. */
    public static <T> Drawing<T> drawing(Value<T> value, BiConsumer<Canvas, ? super T> painter) {
        return new Drawing<>(value, painter);
    }

    /** Returns a scrolling menu, or a submenu when it is an entry of another. */
    public static Menu menu(String name, Widget... entries) {
        return menu(Value.of(name), entries);
    }

    /** As {@link #menu(String, Widget...)}, with a name that can change. */
    public static Menu menu(Value<String> name, Widget... entries) {
        return new Menu(name, List.of(entries));
    }

    /** As {@link #menu(String, Widget...)}, with the entries that a list has now. */
    public static Menu menu(String name, List<? extends Widget> entries) {
        return menu(Value.of(name), entries);
    }

    /** As {@link #menu(String, List)}, with a name that can change. */
    public static Menu menu(Value<String> name, List<? extends Widget> entries) {
        return new Menu(name, entries);
    }

    /** Returns a menu of the folders and files under {@code root}. See {@link Menu#ofFiles}. */
    public static Menu fileBrowser(String name, Path root, Consumer<? super Path> onChosen) {
        return fileBrowser(name, root, file -> true, onChosen);
    }

    /** As {@link #fileBrowser(String, Path, Consumer)}, with only the files that pass {@code filter}. */
    public static Menu fileBrowser(
            String name, Path root, Predicate<? super Path> filter, Consumer<? super Path> onChosen) {
        return fileBrowser(Value.of(name), root, filter, onChosen);
    }

    /** As {@link #fileBrowser(String, Path, Predicate, Consumer)}, with a name that can change. */
    public static Menu fileBrowser(
            Value<String> name, Path root, Predicate<? super Path> filter, Consumer<? super Path> onChosen) {
        return Menu.ofFiles(name, root, filter, onChosen);
    }

    /** Returns a wizard, to which {@link Wizard#step} adds the steps. */
    public static Wizard wizard(String name, Runnable onFinish) {
        return wizard(Value.of(name), onFinish);
    }

    /** As {@link #wizard(String, Runnable)}, with a name that can change. */
    public static Wizard wizard(Value<String> name, Runnable onFinish) {
        return new Wizard(name, onFinish);
    }

    /** Returns a row that shows a fixed text beside its name. */
    public static Item item(String name, String text) {
        return item(name, Value.of(text));
    }

    /** As {@link #item(String, String)}, with a name that can change. */
    public static Item item(Value<String> name, String text) {
        return item(name, Value.of(text));
    }

    /** Returns a row that shows a value beside its name. */
    public static Item item(String name, Value<?> value) {
        return item(Value.of(name), value);
    }

    /** As {@link #item(String, Value)}, with a name that can change. */
    public static Item item(Value<String> name, Value<?> value) {
        return new Item(name, value);
    }

    /** Returns a row, or outside a menu a button, that runs {@code action} on the UI's thread when it is selected. */
    public static Item action(String name, Runnable action) {
        return action(Value.of(name), action);
    }

    /** As {@link #action(String, Runnable)}, with a name that can change. */
    public static Item action(Value<String> name, Runnable action) {
        return new Item(name, Value.of("")).onSelect(action);
    }
}
