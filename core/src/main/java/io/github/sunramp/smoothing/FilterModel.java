package io.github.sunramp.smoothing;

/**
 * Nothing implements this. Release 0.2.0 gave its models a superclass of this name, which the compiler wrote into
 * programs that choose between two of them, as in {@code var model = large ? coherence : marcos}. The JVM looks the name
 * up when it verifies such a program, and takes any model for an interface.
 */
interface FilterModel {}
