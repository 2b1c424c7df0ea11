/** The controller that holds a plant to its ramp rules, and the runs through a record that size its storage. */
@NullMarked
package io.github.sunramp.study.internal.storage;

import org.jspecify.annotations.NullMarked;
