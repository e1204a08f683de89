package dev.bezel.menu;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.probe.LayoutRecord;
import dev.bezel.probe.Part;
import dev.bezel.probe.Parts;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Word;
import dev.bezel.theme.Pictogram;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Surroundings;
import dev.bezel.widget.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Steps that are gone through in order. Each is a menu whose title counts the steps, and whose last rows are Next or
 * Finish, and Back.
 *
 * <p>A wizard is a screen. As an entry of a menu, it is a row that opens that screen. Add its steps before it is shown.
 */
public final class Wizard extends Widget {
    private final Value<String> name;
    private final Runnable onFinish;
    private final List<Step> steps = new ArrayList<>();
    private final State<Integer> count = State.of(0);
    private final State<String> onwardText = State.of("");
    private final State<String> backText = State.of("");
    private Surroundings surroundings = new Surroundings() {};
    private Value<RowIcon> icon = RowIcon.ABSENT;
    private int current;

    private record Step(Value<String> title, Menu menu, Item onward) {}

    /** Makes a wizard without steps. Finish closes its screen and then runs {@code onFinish}, on the UI's thread. */
    public Wizard(Value<String> name, Runnable onFinish) {
        this.name = Objects.requireNonNull(name, "A wizard needs a name");
        this.onFinish = Objects.requireNonNull(onFinish, "A wizard needs an action for Finish");
    }

    /** Puts an icon on the row that opens the wizard. Call it before that row is first shown. */
    public Wizard icon(Pictogram sign) {
        icon = Value.of(RowIcon.of(sign));
        return this;
    }

    /** Adds a step with any rows that a menu can have. */
    public Wizard step(String title, Widget... entries) {
        return step(Value.of(title), entries);
    }

    /** As {@link #step(String, Widget...)}, with a title that can change. */
    public Wizard step(Value<String> title, Widget... entries) {
        int index = steps.size();
        Menu menu = new Menu(
                Value.combine(count, title, (all, text) -> (index + 1) + "/" + all + " " + text), List.of(entries));
        Item onward = new Item(onwardText, Value.of("")).as(Part.Kind.PLAIN).onSelect(this::goOn);
        menu.add(onward);
        if (index > 0) {
            Runnable back = () -> show(index - 1);
            menu.add(new Item(backText, Value.of("")).as(Part.Kind.PLAIN).onSelect(back));
            menu.leaveBy(back);
        }
        steps.add(new Step(title, menu, onward));
        count.set(steps.size());
        return this;
    }

    /** Disables Next or Finish in the step that was added last, except while {@code condition} holds. */
    public Wizard nextWhen(Value<Boolean> condition) {
        if (steps.isEmpty()) {
            throw new IllegalStateException("nextWhen applies to the step before it. Call step first");
        }
        steps.get(steps.size() - 1).onward().enabledWhen(condition);
        return this;
    }

    /** A wizard takes all the room that it can get. */
    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        if (steps.isEmpty()) {
            throw new IllegalStateException("The wizard " + name.get() + " has no steps. Add them with step");
        }
        surroundings = layout.surroundings();
        onwardText.set(surroundings.word(isAtLast() ? Word.FINISH : Word.NEXT));
        backText.set(surroundings.word(Word.BACK));
        Menu menu = steps.get(current).menu();
        layout.place(menu, Rect.of(layout.size()));
        layout.focus(menu);
        if (LayoutRecord.isOn()) {
            LayoutRecord.noteParts(this, this::parts);
        }
    }

    @Override
    protected boolean handle(KeyEvent event) {
        if (current == 0 || !event.is(Key.BACK)) {
            return false;
        }
        show(current - 1);
        return true;
    }

    @Override
    protected void reset() {
        if (!steps.isEmpty()) {
            show(0);
        }
    }

    Value<String> name() {
        return name;
    }

    Value<RowIcon> icon() {
        return icon;
    }

    private Parts parts() {
        List<Part> parts = new ArrayList<>();
        for (Step step : steps) {
            int index = parts.size();
            parts.add(Part.of(step.title().get(), Part.Kind.PAGE, step.menu()).shownBy(() -> show(index)));
        }
        return new Parts(name.get(), parts, current, true, false);
    }

    private boolean isAtLast() {
        return current == steps.size() - 1;
    }

    private void goOn() {
        if (isAtLast()) {
            reset();
            surroundings.goBack();
            onFinish.run();
        } else {
            show(current + 1);
        }
    }

    private void show(int index) {
        steps.get(current).menu().reset();
        current = index;
        relayout();
    }
}
