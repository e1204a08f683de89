package dev.bezel.preview;

import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The place at the right of the panels, which shows one view at a time, such as the inspector, or takes no room. */
final class SidePane extends StackPane {
    private final ObservableValue<Number> windowWidth =
            sceneProperty().flatMap(Scene::widthProperty).orElse(0);

    SidePane() {
        windowWidth.addListener((source, was, is) -> requestLayout());
        setId("side");
        setVisible(false);
        managedProperty().bind(visibleProperty());
        setMinSize(USE_PREF_SIZE, 0);
        setPrefHeight(0); // A view gets the height that the panels have, and scrolls if that is too little.
        setOnScroll(ScrollEvent::consume); // Here the wheel is not the panel's.
    }

    /** Adds a view that is visible while {@code open} holds. Opening it closes the others. */
    void add(Region view, BooleanProperty open) {
        view.setVisible(false);
        view.setMinSize(0, 0);
        view.visibleProperty().bindBidirectional(open);
        view.managedProperty().bind(open);
        open.addListener((source, was, is) -> {
            if (is) {
                getChildren().filtered(other -> !other.equals(view)).forEach(other -> other.setVisible(false));
            }
            setVisible(!getManagedChildren().isEmpty());
        });
        getChildren().add(view);
    }

    /** Closes the view that is open, so that it stops following the app. */
    void close() {
        getChildren().forEach(view -> view.setVisible(false));
    }

    /** Returns the width that the open view would like. */
    double wantedWidth() {
        return super.computePrefWidth(-1);
    }

    /** The panels keep half of the window. */
    @Override
    protected double computePrefWidth(double height) {
        return Math.min(wantedWidth(), windowWidth.getValue().doubleValue() / 2);
    }
}
