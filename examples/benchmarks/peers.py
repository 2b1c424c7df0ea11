"""The NumPy and SciPy peers. Reads a folder's arrays; writes one job's result and its median time in seconds."""

import importlib
import os
import statistics
import sys
import time
from pathlib import Path

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
import scipy
from scipy.signal import oaconvolve
from scipy.spatial.distance import pdist

WVM_LEVELS = 13
FPI_LEVELS = 12
CLOUD_SPEED = 10

# Peers that may be absent. The prototype of the profiles is read in place, beside the checkout.
NEEDS = {"pvlib": "pvlib", "profiles": "profiles"}
sys.path.append(str(Path(__file__).resolve().parents[3] / "shared" / "prototypes"))
sys.dont_write_bytecode = True


def prefix_sums(values):
    sums = np.empty(len(values) + 1)
    sums[0] = 0
    np.cumsum(values, out=sums[1:])
    return sums


def wvm(ghi, reductions):
    """One prefix sum, and one weighted difference of it for each level."""
    weights = np.diff(np.append(1 / np.sqrt(reductions[:-1]), 1), prepend=0)
    reach, size = 2 ** (WVM_LEVELS - 2), len(ghi)
    sums = prefix_sums(np.pad(ghi, reach, mode="symmetric"))
    plant, term = ghi * weights[0], np.empty(size)
    for level in range(1, WVM_LEVELS):
        width = 2**level
        first = reach - (width - 1) // 2
        np.subtract(sums[first + width : first + width + size], sums[first : first + size], out=term)
        term *= weights[level] / width
        plant += term
    return plant


def fpi(ghi):
    sums, scratch, indices = prefix_sums(ghi), np.empty(len(ghi)), []
    for level in range(1, FPI_LEVELS + 1):
        quarter = 2 ** (level - 1)
        count = len(ghi) - 4 * quarter + 1
        signed = scratch[:count]
        np.subtract(sums[3 * quarter :][:count], sums[quarter:][:count], out=signed)
        signed *= 2
        signed -= sums[4 * quarter :]
        signed += sums[:count]
        indices.append(signed @ signed / count / (4 * quarter) ** 2)
    return indices


def ramps(ghi):
    changes = np.diff(ghi)
    extremes = [changes[changes.argmin()], changes[changes.argmax()], changes.std(ddof=1)]
    np.abs(changes, out=changes)
    return [*extremes, np.quantile(changes, 0.99, overwrite_input=True)]


def variability_index(ghi, clear):
    steps = np.empty(len(ghi) - 1)

    def length(values):
        np.subtract(values[1:], values[:-1], out=steps)
        np.multiply(steps, steps, out=steps)
        np.add(steps, 1 / 3600, out=steps)
        return np.sqrt(steps, out=steps).sum()

    return [length(ghi) / length(clear)]


def coherence(ghi, taps):
    return oaconvolve(np.pad(ghi, len(taps) // 2, mode="symmetric"), taps, mode="valid")


def set_up(east, north):
    """The exact pair sums, with one exponential: halving the length squares each term."""
    terms, count, reductions = pdist(np.column_stack([east, north])), len(east), []
    terms *= -1 / (CLOUD_SPEED / 2 * 2 ** (WVM_LEVELS - 1))
    np.exp(terms, out=terms)
    for _ in range(WVM_LEVELS):
        reductions.append(count**2 / (count + 2 * terms.sum()))
        terms *= terms
    return reductions[::-1]


def pvlib_chain(ghi):
    """The sum of the power of 20 MW on trackers over 80 ha."""
    import pandas as pd
    import pvlib

    times = pd.date_range("2023-01-01T10:00Z", periods=len(ghi), freq="s")
    site = pvlib.location.Location(21.31, -158.08, altitude=4)
    sun = site.get_solarposition(times)
    above = pvlib.irradiance.get_extra_radiation(times)
    clear = site.get_clearsky(times, solar_position=sun, dni_extra=above, linke_turbidity=3)["ghi"].to_numpy()
    index = np.divide(ghi, clear, out=np.ones(len(ghi)), where=clear > 10)
    side = np.linspace(0, 894, 20)
    points = [(east, north) for east in side for north in side]
    smoothed = pvlib.scaling.wvm(index, points, CLOUD_SPEED, dt=1)[0] * clear
    parts = pvlib.irradiance.erbs(smoothed, sun["zenith"], times)
    modules = pvlib.tracking.singleaxis(sun["apparent_zenith"], sun["azimuth"], max_angle=60, gcr=0.35)
    plane = pvlib.irradiance.get_total_irradiance(
        modules["surface_tilt"].fillna(0),
        modules["surface_azimuth"].fillna(90),
        sun["apparent_zenith"],
        sun["azimuth"],
        parts["dni"],
        smoothed,
        parts["dhi"],
        dni_extra=above,
        model="haydavies",
    )
    return [np.nansum(np.clip(20 * plane["poa_global"], 0, 20_000))]


def profiles(ghi, east, north):
    """The mean of a day's profiles."""
    offsets = np.column_stack([east - east.mean(), north - north.mean()])
    return [importlib.import_module("profiles").profiles(ghi[:86_400], 1, offsets, CLOUD_SPEED, 250, 0).mean()]


def main(folder, name):
    jobs = {
        "wvm": (wvm, "cloudsOnly", "reductions"),
        "fpi": (fpi, "cloudsOnly"),
        "ramps": (ramps, "ghi"),
        "variabilityIndex": (variability_index, "cloudsOnly", "clear"),
        "coherence": (coherence, "ghi", "taps"),
        "wvmSetUp": (set_up, "east", "north"),
        "pvlib": (pvlib_chain, "ghi"),
        "profiles": (profiles, "ghi", "roofsEast", "roofsNorth"),
    }
    job, *inputs = jobs[name]
    arrays = [np.fromfile(folder / each, "<f8") for each in inputs]
    try:
        if name in NEEDS:
            importlib.import_module(NEEDS[name])
    except ImportError:
        (folder / f"{name}.skipped").write_text(f"Python cannot import {NEEDS[name]}")
        return
    seconds = []
    while sum(seconds) < 2 or (len(seconds) < 3 and sum(seconds) < 10):
        start = time.perf_counter()
        result = job(*arrays)
        seconds.append(time.perf_counter() - start)
    np.asarray(result, "<f8").tofile(folder / f"{name}.result")
    np.array([statistics.median(seconds)], "<f8").tofile(folder / f"{name}.seconds")


if __name__ == "__main__":
    if len(sys.argv) == 1:
        print(f"NumPy {np.__version__}, SciPy {scipy.__version__}")
    else:
        main(Path(sys.argv[1]), sys.argv[2])
