"""Saves the bits of bits.npy as NumPy's users do, and as a logic analyzer at 25 MHz sees them."""

import numpy as np

bits = np.load("bits.npy")
signs = 2 * bits.astype(np.int8) - 1
np.save("bool.npy", bits.astype(bool))
np.save("signs.npy", signs.astype(">f8"))
np.save("rows.npy", np.stack([signs, -signs]))
np.save("columns.npy", np.stack([bits, 1 - bits], axis=1))
np.save("fortran.npy", np.stack([bits, 1 - bits]).T)
np.savetxt("floats.txt", signs)
np.savetxt("row.txt", signs[None], fmt="%d", delimiter=",")
np.savetxt("columns.txt", np.stack([bits, 1 - bits], axis=1), fmt="%d", header="left right")
np.packbits(bits, bitorder="little").tofile("lsb.bin")
bits.tofile("bytes.bin")

sine = 0.5 * np.sin(2 * np.pi * 997 * np.arange(48_000) / 48_000)
np.save("float.npy", sine.astype(np.float32))
np.save("int16.npy", np.round(32768 * sine).astype(np.int16))

# The data changes as the clock falls.
periods = np.arange(len(bits) * 25_000 // 3072) * 3072 / 25_000
clock, data = (periods % 1 >= 0.5).astype(np.uint8), bits[periods.astype(int)]
wires = clock | data << 1
wires.tofile("wires.bin")
edges = np.flatnonzero(np.diff(wires, prepend=255))
table = np.stack([edges / 25e6 - 0.01, clock[edges], data[edges]], axis=1)
np.savetxt("edges.csv", table, fmt="%.9f,%d,%d", header="Time [s],Channel 0,Channel 1", comments="")
