/** From tables of points, GeoJSON, KML and KMZ to a plant's points or polygons. */
@NullMarked
package io.github.sunramp.io.internal.layout;

import org.jspecify.annotations.NullMarked;
