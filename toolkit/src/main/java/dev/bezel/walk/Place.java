package dev.bezel.walk;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A screen as one walk has come to it, under its name in that walk's language. */
final class Place {
    final Site site;
    private final String name;
    private @Nullable Place parent;

    Place(Site site, String name) {
        this.site = site;
        this.name = name;
    }

    /** Returns the screen that the part with this index leads to. */
    Place child(int index, String childName) {
        return child(site.child(index, childName), childName);
    }

    /** Returns a screen that this walk gets to from here, wherever an earlier one has put it. */
    Place child(Site childSite, String childName) {
        Place child = new Place(childSite, childName);
        child.parent = this;
        return child;
    }

    /** Moves a screen from under the first screen to under a part of this one, unless it leads here itself. */
    void adopt(int index, Place other) {
        if (other.path().size() == 2 && lineage().noneMatch(other::equals) && parent != null) {
            other.parent = this;
            site.adopt(index, other.site);
        }
    }

    /** Returns the names that lead here, from the first screen's. */
    List<String> path() {
        return lineage().map(place -> place.name).toList();
    }

    private Stream<Place> lineage() {
        return Stream.concat(parent == null ? Stream.empty() : parent.lineage(), Stream.of(this));
    }
}
