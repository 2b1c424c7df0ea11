package io.github.sunramp.io;

/**
 * A value column of a file.
 *
 * @param unit empty if the file gives none
 * @param flag the cell of its quality flag; -1 if it has none
 * @param named whether the file gives the name
 */
record Field(int index, String name, String unit, int flag, boolean named) {}
