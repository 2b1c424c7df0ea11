package io.github.sunramp.io;

/** Which comes first in a date such as 03/04/2024. */
public enum DateOrder {
    /** 03/04/2024 is the third of April. */
    DAY_FIRST,
    /** 03/04/2024 is the fourth of March. */
    MONTH_FIRST
}
