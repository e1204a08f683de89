package dev.bezel;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The root of an app's tree: the last screen that was opened, the dialogs over it, and a toast over those. */
final class ScreenStack extends Widget {
    private final List<Screen> opened = new ArrayList<>();
    private @Nullable Widget toast;

    enum Kind {
        PAGE,
        /** It lies over the screen before it. */
        QUESTION,
        /** It lies over the screen before it too, and stays until someone has seen it. */
        MESSAGE,
        /** A page that shows work under way, so the idle time-out and going home leave it open. */
        PROGRESS
    }

    private record Screen(Widget widget, Kind kind) {
        boolean isDialog() {
            return kind == Kind.QUESTION || kind == Kind.MESSAGE;
        }
    }

    void open(Widget widget, Kind kind) {
        opened.add(new Screen(widget, kind));
        relayout();
    }

    /** Returns the current screen, unless it is the first or only its work can end it. */
    Optional<Widget> closable() {
        Screen top = opened.get(opened.size() - 1);
        return opened.size() > 1 && top.kind() != Kind.PROGRESS ? Optional.of(top.widget()) : Optional.empty();
    }

    int depth() {
        return (int)
                opened.stream().skip(1).filter(screen -> !screen.isDialog()).count();
    }

    /** Closes the latest opening of a screen, wherever that is in the stack. */
    void close(Widget widget) {
        for (int i = opened.size() - 1; i > 0; i--) {
            if (opened.get(i).widget().equals(widget)) {
                opened.remove(i);
                break;
            }
        }
        relayout();
    }

    void closeAllButFirst() {
        opened.subList(1, opened.size())
                .removeIf(screen -> screen.kind() == Kind.PAGE || screen.kind() == Kind.QUESTION);
        relayout();
    }

    boolean showsProgress() {
        return opened.stream().anyMatch(screen -> screen.kind() == Kind.PROGRESS);
    }

    void showToast(@Nullable Widget widget) {
        toast = widget;
        relayout();
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        Rect all = Rect.of(layout.size());
        Screen top = opened.get(opened.size() - 1);
        int page = opened.size() - 1;
        while (opened.get(page).isDialog()) {
            page--;
        }
        layout.place(opened.get(page).widget(), all);
        if (top.isDialog()) {
            layout.place(top.widget(), all);
        }
        layout.focus(top.widget());
        if (toast != null) {
            layout.place(toast, all);
        }
    }
}
