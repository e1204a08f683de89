package dev.bezel.menu;

import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.probe.Part;
import dev.bezel.state.Value;
import dev.bezel.theme.Mark;
import dev.bezel.theme.Pictogram;
import dev.bezel.widget.Focus;
import dev.bezel.widget.Surroundings;
import dev.bezel.widget.Widget;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A row with a name and a live value. Outside a menu it takes the focus only if it has something to do. */
public final class Item extends MenuItem {
    private final Supplier<String> value;
    private @Nullable Runnable action;
    private boolean inMenu;
    private boolean leads;

    /** What select does here, if anything. */
    private Part.Kind kind = Part.Kind.ACTION;

    /** Makes a row that shows whatever {@code value} holds, as its {@code toString} writes it. */
    public Item(Value<String> name, Value<?> value) {
        super(name);
        this.value = watchText(value);
    }

    /** Returns the row that stands in a menu for a submenu or another screen. */
    static Item leadingTo(Widget target, Value<String> name, Value<RowIcon> icon, Runnable open) {
        Item row = new Item(name, Value.of(">")).onSelect(open);
        row.enabledWhen(target.enabled());
        moveEmphasis(target, row);
        row.showIcon(icon);
        row.joinMenu();
        row.leads = true;
        return row.as(Part.Kind.SCREEN);
    }

    /** Runs {@code selected}, on the UI's thread, when the row is selected. */
    public Item onSelect(Runnable selected) {
        action = selected;
        relayout();
        return this;
    }

    @Override
    public Item icon(Pictogram sign) {
        super.icon(sign);
        return this;
    }

    @Override
    public Item icon(Value<? extends Pictogram> sign) {
        super.icon(sign);
        return this;
    }

    @Override
    public Item icon(Pictogram sign, Value<Boolean> condition) {
        super.icon(sign, condition);
        return this;
    }

    @Override
    protected Focus focus() {
        return inMenu || action != null ? Focus.MARKED : Focus.NONE;
    }

    @Override
    protected boolean handle(KeyEvent event) {
        if (action == null || !event.is(Key.SELECT)) {
            return false;
        }
        action.run();
        return true;
    }

    /** Says that the row's action is Bezel's own, and of what kind. */
    Item as(Part.Kind own) {
        kind = own;
        return this;
    }

    @Override
    Part part() {
        Part part = action == null ? super.part() : super.part().as(kind);
        return action != null && leads ? part.openedBy(action) : part;
    }

    @Override
    void joinMenu() {
        inMenu = true;
    }

    @Override
    ItemText text(Surroundings surroundings) {
        return leads ? ItemText.marked(Mark.ONWARD, value.get()) : ItemText.plain(value.get());
    }
}
