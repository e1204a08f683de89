package dev.bezel.walk;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.storyboard.Finding;
import dev.bezel.storyboard.Storyboard;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the walks in all languages have gathered about one screen. The first of them gives its name and its picture. */
final class Site {
    final List<Integer> route;
    final Set<String> texts = new LinkedHashSet<>();
    private final String name;
    private final Map<Integer, Site> children = new TreeMap<>();
    private final Map<List<Object>, Finding> findings = new LinkedHashMap<>();
    private @Nullable Bitmap picture;
    private @Nullable Site parent;

    Site(String name, List<Integer> route) {
        this.name = name;
        this.route = route;
    }

    Site child(int index, String childName) {
        return children.computeIfAbsent(index, key -> {
            Site child = new Site(
                    childName, Stream.concat(route.stream(), Stream.of(index)).toList());
            child.parent = this;
            return child;
        });
    }

    /** Shows another site's child here instead. It keeps its route, which still leads to it. */
    void adopt(int index, Site child) {
        children.put(index, child);
        child.parent = this;
    }

    void offerPicture(Bitmap latest) {
        picture = picture == null ? latest.copy() : picture;
    }

    /** What is the same in several languages counts once, except that each has its own translations. */
    void add(Finding finding) {
        boolean perLanguage = finding.kind() == Finding.Kind.UNTRANSLATED;
        findings.putIfAbsent(List.of(finding.kind(), finding.text(), perLanguage ? finding.language() : ""), finding);
    }

    /** A screen that is only its pages, as tabs are, looks like the first of them. */
    Storyboard.Scene toScene(Size size) {
        List<Storyboard.Scene> scenes = children.values().stream()
                .filter(child -> equals(child.parent))
                .distinct()
                .map(child -> child.toScene(size))
                .toList();
        Bitmap shown = picture != null
                ? picture
                : scenes.isEmpty() ? new Bitmap(size) : scenes.get(0).picture();
        List<Finding> faultsFirst = findings.values().stream()
                .sorted(Comparator.comparing(finding -> !finding.isFault()))
                .toList();
        return new Storyboard.Scene(name, route, shown, List.copyOf(texts), faultsFirst, scenes);
    }
}
