package dev.bezel.theme;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;

/** An icon that can suit any panel. {@link Symbol} has Bezel's; implement this for one of your own. */
public interface Pictogram {
    /** Returns the form for one cell of a character panel, 5x8 dots. */
    Bitmap cell();

    /** Returns the largest form that is at most {@code height} dots high, or else the smallest. */
    default Bitmap picture(int height) {
        return cell();
    }

    /** Returns this icon for graphic panels only. On a character panel it takes no room and no custom glyph. */
    default Pictogram exceptOnCells() {
        Pictogram whole = this;
        return new Pictogram() {
            @Override
            public Bitmap cell() {
                return new Bitmap(Size.ZERO);
            }

            @Override
            public Bitmap picture(int height) {
                return whole.picture(height);
            }
        };
    }
}
