package dev.bezel.preview;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.javafx.FxStates;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** The panels, side by side. While it has the focus, the keyboard is theirs. */
final class PanelGrid extends Region {
    private static final Size ROOMY_CARD = new Size(680, 270);

    private final DesignSession session;
    private final Map<EmulatedPanel, PanelCard> cards = new HashMap<>();
    private final BooleanProperty slow = new SimpleBooleanProperty();
    private final ObjectProperty<PanelCard> current = new SimpleObjectProperty<>();

    PanelGrid(DesignSession session) {
        this.session = session;
        setId("panels");
        setFocusTraversable(true);
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> requestFocus());
        current.addListener((source, was, is) -> {
            mark();
            session.sendKeysThrough(is.emulated());
        });
        FxStates.follow(session.shown(), this::show);
        setPrefSize(
                current.get().preferredSize().width(),
                current.get().preferredSize().height());
    }

    BooleanProperty slow() {
        return slow;
    }

    /** Returns the card that the tools work on, and whose layout the keys go through. */
    ObjectProperty<PanelCard> current() {
        return current;
    }

    /** Makes the card in a place, from 0, the current one, if there is one. */
    void choose(int place) {
        if (place < getChildren().size() && getChildren().get(place) instanceof PanelCard card) {
            current.set(card);
        }
    }

    /** Returns how much larger the grid should be for its panels to be read with ease. */
    Size missingRoom() {
        int columns = (int) Math.ceil(Math.sqrt(cards.size()));
        int rows = Math.floorDiv(cards.size() + columns - 1, columns);
        return new Size((int) Math.max(0, columns * ROOMY_CARD.width() - getWidth()), (int)
                Math.max(0, rows * ROOMY_CARD.height() - getHeight()));
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinWidth(double height) {
        return smallestCards().stream().mapToInt(Size::width).max().orElse(0);
    }

    @Override
    protected double computeMinHeight(double width) {
        return CardLayout.height(smallestCards(), (int) (width < 0 ? getPrefWidth() : width));
    }

    @Override
    protected void layoutChildren() {
        Size room = new Size((int) getWidth(), (int) getHeight());
        List<Rect> places = CardLayout.arrange(choicesIn(room), room);
        for (int i = 0; i < places.size(); i++) {
            Rect place = places.get(i);
            getChildren()
                    .get(i)
                    .resizeRelocate(snapPositionX(place.x()), snapPositionY(place.y()), place.width(), place.height());
        }
    }

    private List<Size> smallestCards() {
        return choicesIn(new Size(0, 0)).stream().map(sizes -> sizes.get(0)).toList();
    }

    private List<List<Size>> choicesIn(Size room) {
        return this.<PanelCard>getManagedChildren().stream()
                .map(card -> card.sizesUpTo(room))
                .toList();
    }

    private void show(List<EmulatedPanel> panels) {
        cards.values().stream()
                .filter(card -> !panels.contains(card.emulated()))
                .forEach(PanelCard::dispose);
        cards.keySet().retainAll(panels);
        getChildren()
                .setAll(panels.stream()
                        .map(emulated -> cards.computeIfAbsent(emulated, this::newCard))
                        .toList());
        if (!cards.containsValue(current.get())) {
            current.set(cards.get(panels.get(0)));
        }
        mark();
    }

    private PanelCard newCard(EmulatedPanel emulated) {
        PanelCard card = new PanelCard(session, emulated, this);
        card.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> current.set(card));

        current.set(card);
        return card;
    }

    private void mark() {
        cards.values().forEach(card -> card.mark(cards.size() > 1, card.equals(current.get())));
    }
}
