package dev.bezel.text;

import dev.bezel.file.PropertyEntry;
import dev.bezel.file.PropertyFile;
import dev.bezel.file.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The texts of one locale, merged from its properties files in order from the most general to the most specific. The
 * files may be in any usual encoding, and the letter case of keys does not matter.
 */
final class PropertyBundle extends ResourceBundle {
    private final Map<String, String> texts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The keys that have a text in a file other than the general one. */
    private final Set<String> translated = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    private final Class<?> anchor;
    private final String name;
    private boolean isTranslation;

    PropertyBundle(Class<?> anchor, String name, Locale locale) {
        this.anchor = anchor;
        this.name = name;
        String language = name + "_" + locale.getLanguage();
        boolean found = false;
        for (String file : List.of(name, language, language + "_" + locale.getCountry())) {
            found |= add(file + ".properties", !file.equals(name));
            isTranslation |= file.equals(language) && !translated.isEmpty();
        }
        if (!found) {
            throw new IllegalArgumentException(
                    "There is no " + name + ".properties beside " + anchor.getName() + ". Add it to the resources");
        }
    }

    @Override
    public Enumeration<String> getKeys() {
        return Collections.enumeration(texts.keySet());
    }

    @Override
    public boolean containsKey(String key) {
        return texts.containsKey(key);
    }

    @Override
    protected @Nullable Object handleGetObject(String key) {
        return texts.get(key);
    }

    /** Tells whether the locale's language has a file of its own with texts in it. */
    boolean isTranslation() {
        return isTranslation;
    }

    boolean translates(String key) {
        return translated.contains(key);
    }

    boolean hasFileFor(Locale language) {
        return anchor.getResource(name + "_" + language.getLanguage() + ".properties") != null;
    }

    /** Tells whether these are Bezel's own words. */
    boolean isBuiltIn() {
        return anchor.getPackageName().equals(getClass().getPackageName()) && name.equals("words");
    }

    private boolean add(String file, boolean translates) {
        try (InputStream in = anchor.getResourceAsStream(file)) {
            if (in != null) {
                for (PropertyEntry entry : PropertyFile.lastOfEachKey(PropertyFile.read(in, file), file)
                        .values()) {
                    entry.doubtAsText(file, true).ifPresent(PropertyFile::warn);
                    texts.put(entry.key(), entry.value());
                    if (translates) {
                        translated.add(entry.key());
                    }
                }
            }
            return in != null;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the translations " + file + ": " + TextFiles.reason(e), e);
        }
    }
}
