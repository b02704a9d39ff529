#!/usr/bin/env python3
"""SINAD of what a real pin makes of a 1-bit file, measured apart from the product's own code.

usage: pin.py FILE [--channel N] [--skew SECONDS] [--jitter SECONDS] [--skip SECONDS]        (needs numpy)

The file holds the pin's level, one bit for each clock at which it may change. Falling edges
come `skew` later than rising ones, and each edge moves by white jitter of that RMS value.
An edge that moves by d takes away its step times d, which is exact to first order; at 20 kHz
and 1 ns the second order is 80 dB below it. Supply noise is left out.
"""

import argparse

import numpy as np
import sinad


def spoil(levels: np.ndarray, rate: float, skew: float = 0.0, jitter: float = 0.0, seed: int = 1) -> np.ndarray:
    """The mean level in each clock, for levels of +-1. Equal seeds give equal clock jitter."""
    steps = np.diff(levels, prepend=levels[:1]).astype(np.float32)
    late = jitter * np.random.default_rng(seed).standard_normal(len(levels), np.float32) - skew / 2 * np.sign(steps)
    return np.asarray(levels - (steps * late).astype(float) * rate)


def slow_down(samples: np.ndarray, rate: float) -> tuple[np.ndarray, float]:
    """Halves the rate down to below 2 MHz with a binomial filter, so that one FFT covers a long run."""
    taps = np.poly(-np.ones(10)) / 2**10
    while rate >= 2e6:
        samples, rate = np.convolve(samples, taps, "valid")[::2], rate / 2
    return samples, rate


def measure(
    levels: np.ndarray, rate: float, skew: float = 0.0, jitter: float = 0.0, skip: float = 0.1
) -> tuple[float, float, float]:
    """As `sinad.measure`, of the spoiled pin."""
    return sinad.measure(*slow_down(spoil(levels, rate, skew, jitter), rate), skip=skip)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("file")
    parser.add_argument("--channel", type=int, default=0)
    parser.add_argument("--skew", type=float, default=0.0)
    parser.add_argument("--jitter", type=float, default=0.0)
    parser.add_argument("--skip", type=float, default=0.1)
    args = parser.parse_args()
    file_rate, rows = sinad.read(args.file)
    value, tone, level = measure(rows[args.channel], file_rate, args.skew, args.jitter, args.skip)
    print(f"SINAD {value:.1f} dB, tone {tone:.0f} Hz, level {level:.4f}, rate {file_rate} Hz")
