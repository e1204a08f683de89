/** What Unicode says about text, whatever font draws it: direction, joining, line breaks and related characters. */
@NullMarked
package dev.bezel.unicode;

import org.jspecify.annotations.NullMarked;
