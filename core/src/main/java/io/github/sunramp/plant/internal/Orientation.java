package io.github.sunramp.plant.internal;

/** Where the modules point for a position of the sun. */
public sealed interface Orientation {
    /** A new cursor, which holds the sines and cosines that do not change. */
    Normal normal();

    /** Writes the unit vector at right angles to the modules as {east, north, up}. */
    @FunctionalInterface
    interface Normal {
        void aim(double sunEast, double sunUp, double[] target);
    }

    record Fixed(double tilt, double azimuth) implements Orientation {
        @Override
        public Normal normal() {
            double level = Math.sin(Math.toRadians(tilt));
            double[] vector = {
                level * Math.sin(Math.toRadians(azimuth)),
                level * Math.cos(Math.toRadians(azimuth)),
                Math.cos(Math.toRadians(tilt))
            };
            return (sunEast, sunUp, target) -> System.arraycopy(vector, 0, target, 0, 3);
        }
    }

    record Tracker(double maxAngle, double groundCover) implements Orientation {
        @Override
        public Normal normal() {
            double leastCos = Math.cos(Math.toRadians(maxAngle));
            return (sunEast, sunUp, target) -> {
                double cos = 1;
                if (sunUp > 0) {
                    double length = Math.sqrt(sunEast * sunEast + sunUp * sunUp);
                    double idealCos = sunUp / length;
                    // Backtracking turns back by the angle whose cosine this is.
                    double back = Math.min(1, idealCos / groundCover);
                    cos = idealCos * back + Math.abs(sunEast) / length * Math.sqrt(1 - back * back);
                    cos = Math.max(leastCos, Math.min(1, cos));
                }
                target[0] = Math.copySign(Math.sqrt(1 - cos * cos), sunEast);
                target[1] = 0;
                target[2] = cos;
            };
        }
    }
}
