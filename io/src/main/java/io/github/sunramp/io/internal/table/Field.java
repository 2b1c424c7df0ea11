package io.github.sunramp.io.internal.table;

import io.github.sunramp.series.Stamp;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * A value column of a file.
 *
 * @param index its cell, counted from 0
 * @param unit empty if the file gives none
 * @param named whether the file or its format gives the name
 * @param missing which numbers stand for a missing value in this column alone
 * @param stamp what a stamp means for this column, where a format says so column by column
 */
public record Field(
        int index,
        String name,
        String unit,
        boolean named,
        @Nullable Flag flag,
        @Nullable DoublePredicate missing,
        @Nullable Stamp stamp) {
    /** The cell of a quality flag, with the texts that make a value missing and those that only earn a remark. */
    public record Flag(int index, Set<String> bad, Set<String> doubtful) {}

    /** A named column with no rule of its own. */
    public static Field of(int index, String name, String unit) {
        return new Field(index, name, unit, true, null, null, null);
    }

    /** This column under another name. */
    public Field withName(String other) {
        return new Field(index, other, unit, true, flag, missing, stamp);
    }

    /** This column in a unit. */
    public Field withUnit(String other) {
        return new Field(index, name, other, named, flag, missing, stamp);
    }

    /** This column with a quality flag. */
    public Field withFlag(int cell, Set<String> bad, Set<String> doubtful) {
        return new Field(index, name, unit, named, new Flag(cell, bad, doubtful), missing, stamp);
    }

    /** This column with markers of its own, which yield to the caller's. */
    public Field withMissing(DoublePredicate isMissing) {
        return new Field(index, name, unit, named, flag, isMissing, stamp);
    }

    /** This column with the meaning of its stamps. */
    public Field withStamp(Stamp meaning) {
        return new Field(index, name, unit, named, flag, missing, meaning);
    }
}
