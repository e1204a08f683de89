package dev.bezel.storyboard;

import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Geometry;
import java.util.List;
import java.util.stream.Stream;

/** Every screen that an app's menus reach on one panel, as a tree. */
public record Storyboard(String panel, Geometry geometry, Scene first) {
    /**
     * One screen, in the language that the app has chosen.
     *
     * @param route which row, tab or named screen leads on from each screen before this one, counted from 0
     * @param picture the screen as it opens, which nobody may change
     * @param texts its labels and the names of its rows
     * @param findings what an audit finds on it in any language, with the notes
     */
    public record Scene(
            String name,
            List<Integer> route,
            Bitmap picture,
            List<String> texts,
            List<Finding> findings,
            List<Scene> children) {
        /** Copies the lists. */
        public Scene {
            route = List.copyOf(route);
            texts = List.copyOf(texts);
            findings = List.copyOf(findings);
            children = List.copyOf(children);
        }

        private Stream<Scene> withDescendants() {
            return Stream.concat(Stream.of(this), children.stream().flatMap(Scene::withDescendants));
        }
    }

    /** Returns all screens, each before those that it leads to. */
    public List<Scene> scenes() {
        return first.withDescendants().toList();
    }

    /** Returns the findings of all screens, with the notes. */
    public List<Finding> findings() {
        return first.withDescendants()
                .flatMap(scene -> scene.findings().stream())
                .toList();
    }

    /** Returns one HTML page with all the pictures, texts and findings. It needs no other file, and has no script. */
    public String toHtml() {
        return new HtmlPage(this).write();
    }
}
