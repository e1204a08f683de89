package dev.bezel.menu;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.input.NamedKey;
import dev.bezel.text.Font;
import dev.bezel.text.Word;
import dev.bezel.theme.Theme;
import dev.bezel.widget.EditInProgress;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Surroundings;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.Optional;

/** Asks for a lock's PIN, in the place of a menu's rows. */
final class PinPrompt extends Widget {
    private static final Duration COUNTDOWN_STEP = Duration.ofMillis(250);

    private final PinLock lock;
    private final Runnable opened;
    private Surroundings surroundings = new Surroundings() {};
    private PinDigits digits;
    private boolean wrong;
    private ItemText shown = ItemText.plain("");

    PinPrompt(PinLock lock, Runnable opened) {
        this.lock = lock;
        this.opened = opened;
        this.digits = new PinDigits(lock.length());
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        surroundings = layout.surroundings();
        Duration wait = lock.waitAt(surroundings.nanos());
        if (!wait.isZero()) {
            layout.animate(COUNTDOWN_STEP, () -> wrong = false);
            shown = ItemText.plain(surroundings.word(Word.WAIT) + " "
                    + wait.plusNanos(999_999_999).toSeconds() + " s");
        } else if (wrong) {
            shown = ItemText.plain(surroundings.word(Word.WRONG_PIN));
        } else {
            ItemText entry = digits.text(true);
            shown = new ItemText(surroundings.word(Word.PIN) + " " + entry.before(), entry.active(), entry.after());
        }
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        String text = shown.whole(theme);
        Font large = theme.largeFont();
        boolean roomy = large.width(text) <= canvas.width() && large.height() <= canvas.height();
        Font font = roomy ? large : theme.font();
        Size cell = theme.cell();
        int spare = canvas.width() - font.width(text);
        int x = spare < 0 ? spare : spare / cell.width() / 2 * cell.width();
        int y = Math.max(0, canvas.height() - font.height()) / cell.height() / 2 * cell.height();
        shown.draw(canvas, theme, font, x, y);
    }

    @Override
    protected boolean handle(KeyEvent event) {
        if (event.is(Key.BACK)) {
            return false;
        }
        repaint();
        if (wrong || !lock.waitAt(surroundings.nanos()).isZero()) {
            wrong = false; // The key only dismisses the message.
        } else if (!event.is(Key.SELECT)) {
            digits = digits.stepped(event);
        } else if (digits.isAtLast()) {
            check();
        } else {
            digits = digits.next();
        }
        return true;
    }

    /** A digit that dismisses the message of a wrong PIN is also the first of the next try. */
    @Override
    protected boolean handle(NamedKey key) {
        if (key.equals(NamedKey.ENTER)) {
            return handle(KeyEvent.tap(Key.SELECT));
        }
        Optional<PinDigits> next = digits.typed(key);
        if (next.isPresent() && lock.waitAt(surroundings.nanos()).isZero()) {
            digits = next.get();
            wrong = false;
            repaint();
        }
        return next.isPresent();
    }

    @Override
    protected EditInProgress editInProgress() {
        return EditInProgress.VALUE;
    }

    @Override
    protected void hidden() {
        reset();
    }

    @Override
    protected void reset() {
        digits = new PinDigits(lock.length());
        wrong = false;
        repaint();
    }

    private void check() {
        boolean right =
                lock.tryOpen(digits.isComplete() ? digits.digits() : digits.digits() + "0", surroundings.nanos());
        reset();
        wrong = !right;
        if (right) {
            opened.run();
        } else {
            surroundings.refuse("");
        }
    }
}
