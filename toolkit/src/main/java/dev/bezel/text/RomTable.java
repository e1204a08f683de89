package dev.bezel.text;

import dev.bezel.file.Resources;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A character ROM as read from its resource file. The file's own header describes its format. */
final class RomTable {
    private static final Map<String, RomTable> LOADED = new ConcurrentHashMap<>();

    private final byte[][] rows = new byte[256][0];
    private final Map<String, Integer> codes = new LinkedHashMap<>();

    private RomTable(String name) {
        Resources.lines(RomTable.class, name + ".rom").forEach(this::add);
    }

    static RomTable named(String name) {
        return LOADED.computeIfAbsent(name, RomTable::new);
    }

    int row(int code, int row) {
        return row < rows[code].length ? rows[code][row] : 0;
    }

    Map<String, Integer> codes() {
        return codes;
    }

    private void add(String line) {
        String[] fields = line.split(" ", -1);
        int code = HexFormat.fromHexDigits(fields[0]);
        rows[code] = HexFormat.of().parseHex(fields[1]);
        for (int i = 2; i < fields.length; i++) {
            StringBuilder character = new StringBuilder();
            for (String codePoint : fields[i].split("\\+", -1)) {
                character.appendCodePoint(HexFormat.fromHexDigits(codePoint));
            }
            codes.putIfAbsent(character.toString(), code);
        }
    }
}
