"""Times SciPy and NumPy. Takes a burst's text file; prints one `name seconds` line per piece of work."""

import statistics
import sys
import time
from collections.abc import Callable

import numpy as np
from scipy import signal

RATE = 20_000
SAMPLES = np.random.default_rng(1).standard_normal(3_600_000)


def report(name: str, work: Callable[[], object]) -> None:
    work()
    seconds = []
    for _ in range(7):
        start = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - start)
    print(name, statistics.median(seconds))


def welch(frame: int) -> object:
    return signal.welch(SAMPLES, RATE, "hann", frame, frame // 2, detrend=False)


def spectrogram() -> np.ndarray:
    return signal.spectrogram(SAMPLES, RATE, "hann", 1024, 512, detrend=False)[2]


report("scipy.welch1024", lambda: welch(1024))
report("scipy.welch4096", lambda: welch(4096))
report("scipy.spectrogram", spectrogram)
report("scipy.decibels", lambda: 10 * np.log10(np.maximum(spectrogram(), 1e-30)))
report("numpy.loadtxt", lambda: np.loadtxt(sys.argv[1]))
