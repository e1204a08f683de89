package dev.bezel.terminal;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.glass.Look;
import dev.bezel.controllers.internal.design.GlassSnapshot;
import dev.bezel.display.Geometry;
import dev.bezel.image.TextPicture;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;

/**
 * A terminal's screen: a heading, the glass in the finest form that fits {@code room}, a line of help, a problem, and
 * the end of the app's output.
 *
 * @param indicators the line for the LEDs and the beeper, if the panel has any
 * @param takesText whether q is a letter for the app, and so does not quit
 */
record TerminalScreen(String title, Panel panel, Size room, Optional<String> indicators, boolean takesText) {
    private static final String HELP = "Arrows move  ·  Enter selects  ·  Esc goes back  ·  ";

    private static final AttributedStyle PROBLEM = AttributedStyle.BOLD.foreground(AttributedStyle.RED);

    /** The heading, the help, a problem, and the line that the cursor rests on. */
    private static final int OTHER_LINES = 4;

    /** The glass stays where it is. A problem that needs more lines than are left covers it from below. */
    List<String> lines(GlassSnapshot snapshot, Optional<String> problem, String output) {
        int rows = Math.max(0, room.height() - 1);
        List<String> message = wrapped(
                        problem.or(snapshot::brokenRules).orElse("").lines())
                .limit(rows)
                .toList();
        List<String> lines = new ArrayList<>(
                panelLines(snapshot).stream().limit(rows - message.size()).toList());
        message.forEach(line -> lines.add(new AttributedString(line, PROBLEM).toAnsi()));
        int free = rows - lines.size();
        // Each line takes at least one row, so the earlier ones need not be wrapped.
        List<String> recent =
                last(free, AttributedString.stripAnsi(output).lines().toList());
        lines.addAll(last(free, wrapped(recent.stream()).toList()));
        return lines;
    }

    private static List<String> last(int count, List<String> lines) {
        return lines.subList(Math.max(0, lines.size() - count), lines.size());
    }

    private List<String> panelLines(GlassSnapshot snapshot) {
        Look look = snapshot.look();
        AttributedStyle lit = AttributedStyle.DEFAULT.foregroundRgb(look.ink()).backgroundRgb(look.background());
        List<List<String>> forms =
                forms(snapshot.glass()).map(TerminalScreen::withoutMarks).toList();
        List<String> smallest = forms.get(forms.size() - 1);
        List<String> lines = new ArrayList<>(List.of(cut(title + "  ·  " + panel.name() + "  ·  emulated")));
        forms.stream()
                .filter(this::fits)
                .findFirst()
                .ifPresentOrElse(
                        glass -> glass.forEach(line -> lines.add(new AttributedString(line, lit).toAnsi())),
                        () -> lines.add(cut("Enlarge the terminal to " + (width(smallest) + 1) + "x"
                                + (smallest.size() + otherLines()) + " to see this panel.")));
        indicators.ifPresent(line -> lines.add(cut(line)));
        lines.add(cut(HELP + (takesText ? "Ctrl-C quits" : "q quits")));
        return lines;
    }

    private int otherLines() {
        return OTHER_LINES + (indicators.isPresent() ? 1 : 0);
    }

    private Stream<String> forms(Bitmap glass) {
        if (panel.geometry() instanceof Geometry.Characters cells) {
            return Stream.of(TextPicture.inHalfBlocks(spaced(glass, cells)), TextPicture.of(glass, cells));
        }
        return Stream.of(TextPicture.inHalfBlocks(glass), TextPicture.inBraille(glass));
    }

    /** Puts a dot's gap around each character. */
    private static Bitmap spaced(Bitmap glass, Geometry.Characters cells) {
        Bitmap spaced = new Bitmap(glass.width() + cells.columns() + 1, glass.height() + cells.rows() + 1);
        for (int y = 0; y < glass.height(); y++) {
            for (int x = 0; x < glass.width(); x++) {
                spaced.set(
                        1 + x + x / cells.cell().width(),
                        1 + y + y / cells.cell().height(),
                        glass.get(x, y));
            }
        }
        return spaced;
    }

    private static List<String> withoutMarks(String picture) {
        return picture.lines().map(line -> line.substring(1, line.length() - 1)).toList();
    }

    /** The last column stays free, since erasing the rest of a full line would take its last character too. */
    private boolean fits(List<String> glass) {
        return width(glass) < room.width() && glass.size() + otherLines() <= room.height();
    }

    private static int width(List<String> glass) {
        return new AttributedString(glass.get(0)).columnLength();
    }

    private Stream<String> wrapped(Stream<String> lines) {
        return lines.flatMap(line -> plain(line).columnSplitLength(Math.max(2, room.width() - 1)).stream())
                .map(AttributedString::toString);
    }

    private String cut(String text) {
        return plain(text).columnSubSequence(0, Math.max(0, room.width() - 1)).toString();
    }

    /** Control characters in an app's message must not reach the terminal. */
    private static AttributedString plain(String text) {
        return new AttributedString(text.replaceAll("\\p{Cc}", " "));
    }
}
