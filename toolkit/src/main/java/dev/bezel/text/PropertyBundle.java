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
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The texts of one locale, merged from its properties files in order from the most general to the most specific. The
 * files may be in any usual encoding, and the letter case of keys does not matter.
 */
final class PropertyBundle extends ResourceBundle {
    private final Map<String, String> texts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    PropertyBundle(Class<?> anchor, String name, Locale locale) {
        String language = name + "_" + locale.getLanguage();
        boolean found = false;
        for (String file : List.of(name, language, language + "_" + locale.getCountry())) {
            found |= add(anchor, file + ".properties");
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

    private boolean add(Class<?> anchor, String file) {
        try (InputStream in = anchor.getResourceAsStream(file)) {
            if (in != null) {
                for (PropertyEntry entry : PropertyFile.lastOfEachKey(PropertyFile.read(in, file), file)
                        .values()) {
                    entry.doubtAsText(file, true).ifPresent(PropertyFile::warn);
                    texts.put(entry.key(), entry.value());
                }
            }
            return in != null;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the translations " + file + ": " + TextFiles.reason(e), e);
        }
    }
}
