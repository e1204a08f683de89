package dev.bezel.instrument;

import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.paint.Captions;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Word;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Align;
import dev.bezel.widget.Divider;
import dev.bezel.widget.Label;
import dev.bezel.widget.Layout;
import dev.bezel.widget.ScrollIndicator;
import dev.bezel.widget.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table on one panel: the rows that are in view there, their widgets, and the widths of the columns. */
final class TableView<T> {
    /** So many rows are measured once at the start, so that the columns of a short table never move. */
    private static final int ROWS_MEASURED_AHEAD = 32;

    private static final int RULE_AND_GAP = 2;

    private final State<String> emptyText = State.of("");
    private final Widget emptyNote = new Label(emptyText).align(Align.CENTER, Align.CENTER);
    private final Widget rule = new Divider();
    private List<TableColumn<T>> columns = List.of();
    private Function<? super T, ? extends Value<Boolean>> blinks = element -> Value.of(false);
    private ColumnWidths widths = new ColumnWidths(columns);
    private TableLine headings = new TableLine(List.of(), widths);
    private List<Row<T>> shown = List.of();
    private @Nullable Theme theme;
    private String headingText = "";
    private int version;
    private int lineHeight;
    private int first;
    /** How much of {@link TableFocus#shift} has been added to {@code first}. */
    private int shift;

    private record Row<T>(T element, TableLine cells, Widget marked) {}

    /** Starts afresh if the table's version, its headings or the theme are others than last time. */
    void prepare(
            Layout layout,
            int latest,
            List<TableColumn<T>> given,
            Function<? super T, ? extends Value<Boolean>> blinking) {
        String text =
                given.stream().map(column -> layout.read(column.heading(), "")).collect(Collectors.joining());
        if (latest == version && layout.theme().equals(theme) && text.equals(headingText)) {
            return;
        }
        version = latest;
        headingText = text;
        theme = layout.theme();
        columns = List.copyOf(given);
        blinks = blinking;
        widths = new ColumnWidths(columns);
        headings = new TableLine(
                columns.stream()
                        .<Widget>map(column -> new Label(column.heading()).font(Captions.fontFor(text, layout.theme())))
                        .toList(),
                widths);
        shown = List.of();
        lineHeight = layout.theme().font().height();
    }

    void layOut(Layout layout, TableFocus<T> focus) {
        Insets mark = layout.theme().insets(Decoration.FOCUS);
        Size size = layout.size();
        List<? extends T> elements = focus.rows();
        boolean fresh = shown.isEmpty();
        if (fresh) {
            show(elements.subList(0, Math.min(elements.size(), ROWS_MEASURED_AHEAD)), layout);
        }
        int headingHeight = headings.measureCells(layout, widths::noteHeading);
        int rowHeight = mark.top() + lineHeight + mark.bottom();
        int top = headerHeight(layout, headingHeight, rowHeight);
        int fitting = Math.min(elements.size(), Math.max(1, (size.height() - top) / Math.max(1, rowHeight)));
        int scrolled = scroll(focus, fitting);
        show(elements.subList(first, first + fitting), layout);
        if (mark.top() + lineHeight + mark.bottom() > rowHeight) {
            layOut(layout, focus); // A taller row has come into view, so fewer may fit.
            return;
        }

        int barWidth = fitting < elements.size() ? layout.theme().scrollBarWidth() : 0;
        Rect body = new Rect(0, top, size.width() - barWidth, size.height() - top);
        Rect text = mark.inside(body);
        widths.share(text.width(), layout.theme());
        if (!fresh && Math.abs(scrolled) < fitting) {
            layout.moved(new Rect(0, top, body.width(), fitting * rowHeight), 0, -scrolled * rowHeight);
        }
        if (top > 0) {
            layout.place(headings, new Rect(text.x(), 0, text.width(), headingHeight));
        }
        if (top > headingHeight) {
            layout.place(rule, new Rect(0, top - RULE_AND_GAP, size.width(), 1));
        }
        placeRows(layout, focus, body, rowHeight);
    }

    /** The scroll bar gets what {@code body} leaves at the right. */
    private void placeRows(Layout layout, TableFocus<T> focus, Rect body, int rowHeight) {
        if (shown.isEmpty()) {
            emptyText.set(layout.surroundings().word(Word.EMPTY));
            layout.place(emptyNote, body);
            return;
        }
        for (int i = 0; i < shown.size(); i++) {
            layout.place(shown.get(i).marked(), new Rect(0, body.y() + i * rowHeight, body.width(), rowHeight));
        }
        layout.focus(shown.get(focus.index() - first).marked());
        if (shown.size() < focus.rows().size()) {
            ScrollIndicator bar = ScrollIndicator.in(layout);
            bar.show(first, shown.size(), focus.rows().size());
            layout.place(bar, new Rect(body.width(), body.y(), layout.size().width() - body.width(), body.height()));
        }
    }

    /** On dots a rule follows the headings, a dot lower if that costs no row. All of it gives way to the last row. */
    private int headerHeight(Layout layout, int headingHeight, int rowHeight) {
        boolean dots = layout.cell().height() == 1;
        int height = headingHeight + (dots ? RULE_AND_GAP : 0);
        int left = layout.size().height() - height;
        if (headingText.isEmpty() || left < rowHeight) {
            return 0;
        }
        return dots && left % Math.max(1, rowHeight) > 0 ? height + 1 : height;
    }

    /** Scrolls as little as keeps the focus in view and leaves no room unused, and returns by how many rows. */
    private int scroll(TableFocus<T> focus, int fitting) {
        int before = first + focus.shift() - shift;
        int latest = Math.min(focus.index(), focus.rows().size() - fitting);
        first = Math.max(0, Math.min(latest, Math.max(before, focus.index() - fitting + 1)));
        shift = focus.shift();
        return first - before;
    }

    /** Makes these the rows in view and measures them. An element that was in view keeps its widgets. */
    private void show(List<? extends T> elements, Layout layout) {
        List<Row<T>> spare = new ArrayList<>(shown);
        shown = new ArrayList<>();
        for (T element : elements) {
            Row<T> row = spare.stream()
                    .filter(old -> old.element().equals(element))
                    .findFirst()
                    .orElseGet(() -> newRow(element, layout));
            spare.remove(row);
            shown.add(row);
            lineHeight = Math.max(lineHeight, row.cells().measureCells(layout, widths::noteCell));
        }
    }

    private Row<T> newRow(T element, Layout layout) {
        TableLine cells = new TableLine(
                columns.stream().map(column -> newCell(column, element, layout)).toList(), widths);
        cells.blinkingWhen(blinks.apply(element));
        return new Row<>(element, cells, new TableRow(cells));
    }

    private Widget newCell(TableColumn<T> column, T element, Layout layout) {
        try {
            return Objects.requireNonNull(column.cell().apply(element), "A table's cell cannot be null");
        } catch (RuntimeException e) {
            layout.surroundings().failed(e);
            return new Label(Value.of("?"));
        }
    }
}
