"""Writes the values that PvlibTest expects, from made-up inputs. Run it with pvlib and SciPy installed."""

from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
from pvlib import atmosphere, clearsky, irradiance, pvsystem, scaling, solarposition, tracking

FOLDER = Path(__file__).parent.parent / "resources" / "pvlib"


def write(name, calls, rows):
    with open(FOLDER / f"{name}.csv", "w", newline="\n") as file:
        file.write(f"# Written by pvlib_values.py with pvlib {pvlib.__version__}: {calls}\n")
        pd.DataFrame(rows).to_csv(file, index=False, float_format="%.13g", lineterminator="\n")


# Time, latitude, longitude, altitude, Linke turbidity and GHI. They cover both hemispheres, each branch of Erbs, a sun
# behind the fixed plane, and a tracker that follows, rests at its limit and backtracks.
SKIES = [
    ("2024-06-01T22:10:00Z", 21.3, -158.1, 4, 3.0, 1120),
    ("2024-06-01T17:00:00Z", 21.3, -158.1, 4, 3.0, 190),
    ("1995-12-21T11:30:00Z", 55.8, 12.5, 50, 2.0, 110),
    ("2016-06-21T18:15:00Z", 55.8, 12.5, 50, 4.5, 140),
    ("2031-03-20T15:10:00Z", 35.0, -106.6, 1600, 2.5, 400),
    ("2008-09-10T20:45:00Z", 35.0, -106.6, 1600, 3.5, 150),
    ("2020-01-15T04:20:00Z", -33.9, 151.2, 30, 5.0, 640),
    ("2049-07-04T14:00:00Z", -23.0, -67.8, 3500, 2.0, 560),
]
sun, clear, plane = [], [], []
for time, lat, lon, altitude, linke, ghi in SKIES:
    place = dict(time=time, lat=lat, lon=lon, altitude=altitude)
    times = pd.DatetimeIndex([time])
    at = solarposition.get_solarposition(times, lat, lon, altitude, temperature=12).iloc[0]
    sun.append(place | dict(zenith=at.zenith, apparent_zenith=at.apparent_zenith, azimuth=at.azimuth))

    day = times.dayofyear[0]
    above_air = irradiance.get_extra_radiation(day)
    air_mass = atmosphere.get_absolute_airmass(
        atmosphere.get_relative_airmass(at.apparent_zenith), atmosphere.alt2pres(altitude))
    sky = clearsky.ineichen(at.apparent_zenith, air_mass, linke, altitude, above_air)
    clear.append(place | dict(linke=linke, ghi=float(sky["ghi"])))

    split = irradiance.erbs(ghi, at.zenith, day)
    tracker = tracking.singleaxis(at.apparent_zenith, at.azimuth, axis_azimuth=180, max_angle=60, gcr=0.35)

    def on(tilt, azimuth):
        return np.asarray(irradiance.get_total_irradiance(
            tilt, azimuth, at.apparent_zenith, at.azimuth, split["dni"], ghi, split["dhi"],
            dni_extra=above_air, albedo=0.25, model="haydavies")["poa_global"]).item()

    plane.append(place | dict(ghi=ghi, fixed=on(30, 160), tracker=on(tracker["surface_tilt"], tracker["surface_azimuth"])))

write("sun", "solarposition.get_solarposition", sun)
write("clear-sky", "clearsky.ineichen", clear)
write("plane-of-array", "irradiance.erbs, tracking.singleaxis, irradiance.get_total_irradiance by haydavies", plane)

# PvlibTest has the same module. The last five coefficients do not touch the maximum power point.
MODULE = dict(Cells_in_Series=60, Impo=10, Vmpo=30, Aimp=0.0002, Bvmpo=-0.12, Mbvmp=-0.01, N=1.2,
              C0=1.01, C1=-0.01, C2=0.1, C3=-8, Isco=11, Voco=37, Aisc=0, Bvoco=0, Mbvoc=0)
write("sapm", "pvsystem.sapm", [
    dict(irradiance=light, cell_celsius=celsius, p_mp=float(pvsystem.sapm(light, celsius, MODULE)["p_mp"]))
    for light, celsius in [(20, -10), (150, 5), (480, 38), (800, 25), (1000, 70), (1300, 55)]
])

# PvlibTest has the same points, cloud speed and clear-sky index.
POINTS = [(0, 0), (120, 10), (260, -40), (90, 300), (700, 450)]
i = np.arange(6000)
INDEX = 0.3 + 0.07 * ((i * i // 9700 + i // 50) % 11)
write("wvm", "scaling.wvm", [
    dict(step_s=step, sample=sample, smoothed=smoothed[sample])
    for step in (1, 10)
    for smoothed in [scaling.wvm(INDEX, POINTS, 7, dt=step)[0]]
    for sample in (0, 49, 1500, 3001, 4444, 5999)
])
