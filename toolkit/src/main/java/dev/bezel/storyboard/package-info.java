/** The screens of an app as a tree of pictures, with what an audit has found on each. */
@NullMarked
package dev.bezel.storyboard;

import org.jspecify.annotations.NullMarked;
