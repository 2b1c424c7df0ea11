package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.series.internal.Quantity;
import java.util.EnumSet;
import java.util.Set;

/**
 * What a record is used as.
 *
 * @param quantity irradiance in W/m², {@link Quantity#POWER} in kW, or {@link Quantity#UNKNOWN}
 * @param ratingKw the plant's rating; NaN if there is none
 */
public record IntendedUse(Quantity quantity, double ratingKw) {
    /** No use is stated, so the labels decide. */
    public static final IntendedUse ANY = new IntendedUse(Quantity.UNKNOWN, Double.NaN);

    /** Irradiance in W/m², on a level plane unless the labels say otherwise. */
    public static final IntendedUse IRRADIANCE = new IntendedUse(Quantity.IRRADIANCE, Double.NaN);

    /** Irradiance in W/m² on a tilted or tracking plane. */
    public static final IntendedUse TILTED_IRRADIANCE = new IntendedUse(Quantity.TILTED_IRRADIANCE, Double.NaN);

    /** Whether a record with such labels is held to the limits of sunlight. */
    boolean isIrradiance(Quantity labelled) {
        return quantity.isIrradiance()
                ? labelled.mayBeIrradiance()
                : quantity == Quantity.UNKNOWN && labelled.isIrradiance();
    }

    boolean isLevelIrradiance(Quantity labelled) {
        return isIrradiance(labelled) && !quantity.facesTheSun() && !labelled.facesTheSun();
    }

    /**
     * The faults that count in a record with such labels.
     *
     * @param bySun whether there is a site, and the stamps agree with its sun
     * @param counter whether the record is an energy counter, which rests at night
     */
    Set<Fault> faults(Quantity labelled, boolean bySun, boolean counter) {
        Set<Fault> faults = EnumSet.allOf(Fault.class);
        faults.removeIf(Fault::dependsOnUse);
        if (isIrradiance(labelled)) {
            Fault forPlane = isLevelIrradiance(labelled) ? Fault.TOO_BRIGHT : Fault.TOO_BRIGHT_FOR_ANY_PLANE;
            faults.add(bySun ? forPlane : Fault.OVER_FULL_SUN);
        }
        if (counter) {
            faults.remove(Fault.FROZEN);
        }
        return faults;
    }
}
