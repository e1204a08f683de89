/** Goes through the screens of an app by their structure, and runs no action. Not exported. */
@NullMarked
package dev.bezel.walk;

import org.jspecify.annotations.NullMarked;
