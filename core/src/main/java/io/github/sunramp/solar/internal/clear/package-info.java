/** Finds a record's clear periods, and what rests on them: the fitted turbidity and short dips. */
@NullMarked
package io.github.sunramp.solar.internal.clear;

import org.jspecify.annotations.NullMarked;
