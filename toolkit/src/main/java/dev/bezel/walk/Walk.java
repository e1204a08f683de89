package dev.bezel.walk;

import static dev.bezel.walk.Observations.quoted;

import dev.bezel.canvas.Bitmap;
import dev.bezel.menu.MenuItem;
import dev.bezel.probe.Part;
import dev.bezel.probe.Placed;
import dev.bezel.storyboard.Finding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One walk, in one language: it shows each part of each screen, paints it, and goes into what it opens. */
final class Walk {
    /** A list can make submenus without end. */
    private static final int MOST_SCREENS = 2_000;

    private static final int DEEPEST = 16;

    private final Screens screens;
    private final GlyphLimit glyphLimit;
    private final Observations heard;
    private final Structure structure;

    /** The first walk gives the screens their texts, and says what was not reached. */
    private final boolean isFirst;

    /** The named screens that have been visited. */
    private final Map<String, Place> named = new HashMap<>();

    /** Where all walks have the named screens, by their order of naming. A name may match an action in only one. */
    private final Map<Integer, Site> namedSites;

    private int visited;

    Walk(Screens screens, GlyphLimit glyphLimit, Observations heard, Map<Integer, Site> namedSites, boolean isFirst) {
        this.namedSites = namedSites;
        this.screens = screens;
        this.glyphLimit = glyphLimit;
        this.heard = heard;
        this.isFirst = isFirst;
        screens.repaintAll();
        this.structure = new Structure(screens);
    }

    String nameOfFirstScreen() {
        try {
            return Optional.of(structure.title())
                    .filter(title -> !title.isEmpty())
                    .orElse("Home");
        } catch (RuntimeException e) {
            return "Home"; // The visit reports it.
        }
    }

    void visitAll(Place home) {
        guarded(home, () -> visit(structure.top(), home));
    }

    /** Leaves the focus inside {@code root} where it was. */
    private void visit(Object root, Place place) {
        visited++;
        List<Step> before = structure.positionIn(root);
        List<Part> parts = structure.partsOf(root).list();
        if (parts.stream().noneMatch(Part::canBeShown)) {
            look(root, place);
        }
        for (int i = 0; i < parts.size(); i++) {
            int index = i;
            guarded(place, () -> visit(parts.get(index), index, root, place));
        }
        noteBoundKeys(root, place);
        structure.follow(root, before);
    }

    private void visit(Part part, int index, Object root, Place place) {
        if (part.isNamedScreen()) {
            enter(part, index, place);
        } else if (part.kind() == Part.Kind.PAGE) {
            structure.show(part);
            noteTexts(root, place);
            enter(part, index, place);
        } else if (check(part, root, place) && part.opens()) {
            enter(part, index, place);
        }
    }

    /** Looks at a part with each of its samples, and tells whether it could be shown. */
    private boolean check(Part part, Object root, Place place) {
        noteLimit(part, place);
        if (!part.canBeShown()) {
            return false;
        }
        if (!(part.widget() instanceof MenuItem)) {
            screens.repaintAll(); // It may not look different with the focus, and yet start to scroll.
        }
        structure.show(part);
        look(root, place);
        if (part.kind() == Part.Kind.GROUP) {
            checkInside(part, place);
            return true;
        }
        if (part.widget() instanceof MenuItem
                && !structure.find(part.widget()).filter(Placed::hasRoom).isPresent()) {
            heard.note(place, part.widget(), Finding.Kind.UNREACHABLE, quoted(part.name()) + " has no room");
        }
        if (isFirst && (part.widget() instanceof MenuItem || part.opens())) {
            place.site.texts.add(part.name());
        }
        List<Runnable> samples = part.samples().get();
        for (int i = 0; i < samples.size(); i++) {
            samples.get(i).run();
            if (i < samples.size() - 1) {
                guarded(place, () -> {
                    structure.layOut();
                    look(root, place);
                });
            }
        }
        return true;
    }

    private void checkInside(Part row, Place place) {
        noteTexts(row.widget(), place);
        noteBoundKeys(row.widget(), place);
        for (Part inner : structure.partsOf(row.widget()).list()) {
            if (!inner.widget().equals(row.widget()) && check(inner, row.widget(), place) && inner.opens()) {
                notReached(place, inner, "opens from inside a row");
            }
        }
    }

    private void enter(Part part, int index, Place from) {
        if (visited >= MOST_SCREENS || from.path().size() >= DEEPEST) {
            notReached(from, part, "is past the limit of " + MOST_SCREENS + " screens, " + DEEPEST + " deep");
            return;
        }
        Place earlier = part.kind() == Part.Kind.NAMED ? named.get(part.name()) : null;
        if (earlier != null) {
            from.adopt(index, earlier);
            return;
        }
        Place place = part.kind() == Part.Kind.NAMED
                ? placeOfNamed(part.name(), index, from)
                : from.child(index, part.name());
        int depth = screens.stack().size();
        guarded(place, () -> visit(structure.open(part), place));
        if (screens.stack().size() > depth) {
            screens.closeTop();
            structure.layOut();
        }
    }

    private Place placeOfNamed(String name, int index, Place from) {
        int order = screens.named().stream().map(Screens.Named::name).toList().indexOf(name);
        Place place = from.child(namedSites.computeIfAbsent(order, key -> from.site.child(index, name)), name);
        named.put(name, place);
        return place;
    }

    private void look(Object root, Place place) {
        Bitmap picture = screens.paint();
        place.site.offerPicture(picture);
        glyphLimit.ifExceededBy(picture).ifPresent(text -> heard.note(place, "", Finding.Kind.TOO_MANY_GLYPHS, text));
        noteTexts(root, place);
        heard.placeAt(place);
    }

    private void noteTexts(Object root, Place place) {
        for (Placed placed : structure.looseWidgets(root)) {
            structure.textOf(placed).ifPresent(text -> {
                heard.noteRoom(placed.widget(), text, placed.hasRoom());
                if (isFirst) {
                    place.site.texts.add(text);
                }
            });
        }
    }

    private void noteBoundKeys(Object root, Place place) {
        for (Placed placed : isFirst ? structure.looseWidgets(root) : List.<Placed>of()) {
            for (String key : placed.boundKeys()) {
                if (!screens.isPlaceholder(key)) {
                    heard.note(place, key, Finding.Kind.NOT_REACHED, "what the key " + key + " does");
                }
            }
        }
    }

    private void noteLimit(Part part, Place place) {
        switch (part.kind()) {
            case ACTION -> notReached(place, part, "runs an action");
            case LOADING -> notReached(place, part, "stands for rows that are loaded");
            case DISABLED -> notReached(place, part, "is disabled");
            case HIDDEN -> notReached(place, part, "is hidden");
            case UNFOCUSED -> notReached(place, part, "gets the focus only from its container");
            case UNREACHABLE -> heard.note(place, part.widget(), Finding.Kind.UNREACHABLE, quoted(part.name()));
            default -> {}
        }
        if (!part.canBeShown()) {
            heard.scrolls(part.widget()); // It might, with the focus.
        }
    }

    private void notReached(Place place, Part part, String reason) {
        if (isFirst) {
            heard.note(place, part.name(), Finding.Kind.NOT_REACHED, quoted(part.name()) + " " + reason);
        }
    }

    /** The errors are those that a mistake in one screen's code causes. */
    private void guarded(Place place, Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            heard.failed(e);
            heard.placeAt(place);
        }
    }
}
