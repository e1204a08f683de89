package dev.bezel.menu;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.input.NamedKey;
import dev.bezel.probe.Probe;
import dev.bezel.text.Font;
import dev.bezel.text.Word;
import dev.bezel.theme.Theme;
import dev.bezel.widget.EditInProgress;
import dev.bezel.widget.Focus;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The screen on which a {@link TextEditor} takes a text: its name, the text with a cursor, and a keyboard or a wheel.
 */
final class TextScreen extends Widget {
    private final TextEditor editor;
    private final Supplier<String> title;
    private final boolean masked;
    private final KeyPicker grid;
    private final KeyPicker wheel;
    private final Widget keys = new PickerView();
    private TextBuffer buffer;
    /** Whether the last key picked a character on the display, which is then readable even in a password. */
    private boolean justPicked;
    /** Once a key has typed, the space bar types too. Until then it is select. */
    private boolean hasKeyboard;

    private boolean touched;
    private boolean ended;

    // The last layout's picker, and the heights of its three parts.
    private KeyPicker picker;
    private int titleHeight;
    private int fieldHeight;
    private int pickerHeight;

    TextScreen(TextEditor editor, TextBuffer buffer, Optional<String> alphabet, boolean masked) {
        this.editor = editor;
        this.title = watchText(editor.title());
        this.buffer = buffer;
        this.masked = masked;
        this.grid = new KeyGrid(alphabet);
        this.wheel = new KeyWheel(alphabet);
        this.picker = wheel;
    }

    @Override
    public String toString() {
        return super.toString() + " \"" + title.get() + '"';
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    /** The name gets a line only if that costs the keyboard none of its rows. */
    @Override
    protected void layout(Layout layout) {
        Theme theme = layout.theme();
        Size size = layout.size();
        int line = theme.font().height();
        boolean onDots = theme.cell().height() == 1;
        fieldHeight = line + (onDots ? 3 : 0);
        Size room = new Size(size.width(), Math.max(0, size.height() - fieldHeight));
        picker = grid.heightIn(room, theme) > 0 ? grid : wheel;
        int needed = picker.equals(grid) ? 4 * (line + 1) : line;
        titleHeight = room.height() - line - (onDots ? 2 : 0) >= needed ? line + (onDots ? 2 : 0) : 0;
        pickerHeight = picker.heightIn(new Size(size.width(), room.height() - titleHeight), theme);
        int spare = size.height() - titleHeight - fieldHeight - pickerHeight;
        int step = theme.cell().height();
        layout.place(
                keys,
                new Rect(0, titleHeight + fieldHeight + (spare / step + 1) / 2 * step, size.width(), pickerHeight));
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        if (pickerHeight == 0) { // On a single line, the text and the wheel share it.
            int half = canvas.width() / theme.cell().width() / 2 * theme.cell().width();
            paintField(canvas.view(new Rect(0, 0, half, canvas.height())), theme);
            wheel.paint(
                    canvas.view(new Rect(half, 0, canvas.width() - half, canvas.height())),
                    theme,
                    editor.surroundings());
            return;
        }
        int margin = theme.cell().width() == 1 ? 2 : 0;
        theme.font().draw(canvas, titleHeight > 0 ? title.get() : "", margin, 0, Ink.SET);
        paintField(canvas.view(new Rect(margin, titleHeight, canvas.width() - 2 * margin, fieldHeight)), theme);
    }

    @Override
    protected Focus focus() {
        return Focus.UNMARKED;
    }

    @Override
    protected EditInProgress editInProgress() {
        return EditInProgress.TEXT;
    }

    @Override
    protected boolean handle(KeyEvent event) {
        justPicked = false;
        if (event.is(Key.BACK)) {
            close();
            editor.cancel();
        } else if (event.is(Key.SELECT)) {
            pick(picker.current());
        } else {
            picker.move(event);
        }
        changed();
        return true;
    }

    /** After a typed key the mark goes to Done, so that a keyboard's Enter, which is select, ends the edit. */
    @Override
    protected boolean handle(NamedKey key) {
        Optional<String> character = hasKeyboard && key.equals(NamedKey.SPACE) ? Optional.of(" ") : key.character();
        if (character.isPresent()) {
            hasKeyboard = true;
            insert(character.get());
            picker.goTo(TextKey.Command.DONE);
        } else if (key.equals(NamedKey.LEFT) || key.equals(NamedKey.RIGHT)) {
            picker.moveSideways(key.equals(NamedKey.LEFT) ? -1 : 1);
        } else if (key.equals(NamedKey.BACKSPACE) || key.equals(NamedKey.ENTER)) {
            run(key.equals(NamedKey.ENTER) ? TextKey.Command.DONE : TextKey.Command.DELETE);
        } else {
            return false;
        }
        justPicked = false;
        changed();
        return true;
    }

    /** The time-out has closed this screen, or the app has opened another over it. Either discards the edit. */
    @Override
    protected void hidden() {
        if (!ended) {
            ended = true;
            editor.cancel();
            editor.surroundings().post(this::close);
        }
    }

    private void pick(TextKey key) {
        if (key instanceof TextKey.Glyph glyph) {
            picker.goTo(key);
            justPicked = insert(glyph.character());
        } else if (key instanceof TextKey.Group group) {
            picker.showGroup(group.index());
        } else if (key instanceof TextKey.Command command) {
            run(command);
        }
    }

    private void run(TextKey.Command command) {
        switch (command) {
            case SPACE -> insert(" ");
            case LEFT -> buffer = buffer.left();
            case RIGHT -> buffer = buffer.right();
            case DELETE -> {
                touched = true;
                buffer = buffer.deleted();
                editor.preview(buffer.text());
            }
            case DONE -> {
                if (masked && !touched) {
                    close(); // It started empty, and must not erase the stored secret.
                } else if (editor.accepts(buffer.text())) {
                    close();
                    editor.commit(buffer.text());
                }
            }
        }
    }

    private boolean insert(String character) {
        if (buffer.isFull() || !editor.allows(character)) {
            editor.surroundings().refuse(editor.surroundings().word(buffer.isFull() ? Word.FULL : Word.INVALID));
            return false;
        }
        touched = true;
        buffer = buffer.inserted(character);
        editor.preview(buffer.text());
        return true;
    }

    private void close() {
        ended = true;
        editor.surroundings().close(this);
    }

    /** Another panel may show the other picker. */
    private void changed() {
        (picker.equals(grid) ? wheel : grid).goTo(picker.current());
        repaint();
    }

    /** A long text loses its start, so that the cursor and a character after it stay in view. */
    private void paintField(Canvas canvas, Theme theme) {
        Probe.current().allowCuts();
        Font font = theme.font();
        TextBuffer shown = masked ? buffer.masked(justPicked) : buffer;
        String cursor = shown.after().isEmpty() ? "_" : "|";
        String upToCursor = shown.before() + cursor;
        String ahead = shown.after().isEmpty() ? "" : "n";
        while (upToCursor.length() > 1 && font.width(upToCursor + ahead) > canvas.width()) {
            upToCursor = upToCursor.substring(upToCursor.offsetByCodePoints(0, 1));
        }
        font.draw(canvas, upToCursor + shown.after(), 0, 0, Ink.SET);
        if (theme.cell().height() == 1 && pickerHeight > 0) {
            canvas.fill(new Rect(0, font.height() + 1, canvas.width(), 1), Ink.SET);
        }
    }

    /** The picker is a widget of its own, so that a toast over it need not hide the text too. */
    private final class PickerView extends Widget {
        @Override
        protected Size measure(Layout layout) {
            return layout.size();
        }

        @Override
        protected void paint(Canvas canvas, Theme theme) {
            picker.paint(canvas, theme, editor.surroundings());
        }
    }
}
