package io.github.sunramp.solar.internal.quality;

/**
 * What a record is used as.
 *
 * @param quantity {@link Quantity#IRRADIANCE} in W/m², {@link Quantity#POWER} in kW, or {@link Quantity#UNKNOWN}
 * @param ratingKw the plant's rating; NaN if there is none
 */
public record Use(Quantity quantity, double ratingKw) {
    /** No use is stated, so the labels decide. */
    public static final Use ANY = new Use(Quantity.UNKNOWN, Double.NaN);

    /** Irradiance in W/m². */
    public static final Use IRRADIANCE = new Use(Quantity.IRRADIANCE, Double.NaN);

    /** Whether a record with such labels is held to the limits of sunlight. */
    public boolean isIrradiance(Quantity labelled) {
        return quantity == Quantity.IRRADIANCE
                ? labelled.mayBeIrradiance()
                : quantity == Quantity.UNKNOWN && labelled.isIrradiance();
    }
}
