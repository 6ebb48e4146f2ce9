"""Prints scipy-spectra.csv, the expected values of StftScipyTest."""

import numpy as np
import scipy
from scipy import signal

RATE = 20_000
WINDOWS = {
    "HANN": "hann",
    "HAMMING": "hamming",
    "BLACKMAN_HARRIS": "blackmanharris",
    "FLAT_TOP": "flattop",
    "RECTANGULAR": "boxcar",
}
LENGTHS_AND_HOPS = [(16, 16), (97, 1), (255, 100), (1024, 512), (1000, 333), (2053, 1027), (8192, 2048), (10_007, 5000)]


def portable_noise(count):
    state, samples = 1, []
    for _ in range(count):
        state = state * 48_271 % 2_147_483_647
        samples.append(state % 2001 - 900)
    return np.array(samples, dtype=float)


print(f"# SciPy {scipy.__version__}, by src/test/python/scipy_spectra.py; powers at bins 0, 1, n/3 and n/2, rounded down")
print("# length,hop,window,scaling,detrending,frames,last time,Welch x 4,last frame x 4")
for row, (length, hop) in enumerate(LENGTHS_AND_HOPS):
    for column, (name, window) in enumerate(WINDOWS.items()):
        scaling = ["density", "spectrum"][(row + column) % 2]
        detrend = "constant" if (row + column) % 3 == 0 and name != "RECTANGULAR" else False
        options = dict(window=window, nperseg=length, noverlap=length - hop, detrend=detrend, scaling=scaling)
        samples = portable_noise(3 * length + 7)
        _, times, powers = signal.spectrogram(samples, RATE, **options)
        _, welch = signal.welch(samples, RATE, **options)
        bins = [0, 1, length // 3, length // 2]
        numbers = [f"{value:.13g}" for value in [times[-1], *welch[bins], *powers[bins, -1]]]
        print(length, hop, name, scaling.upper(), "MEAN" if detrend else "NONE", len(times), *numbers, sep=",")
