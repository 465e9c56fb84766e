"""Crossed dipoles over a reflector, by Meep in cylindrical coordinates.

Takes a JSON file with the problem, lengths in wavelengths, and the name of a JSON file to write.
"""
import json
import sys
import time

import meep as mp
import numpy as np
from scipy.special import jv

ABSORBER = 1.0
CLEARANCE = 0.5

with open(sys.argv[1]) as given:
    problem = json.load(given)
resolution, frequencies = problem["resolution"], problem["frequencies"]
profile, distance = np.array(problem["profile"]), problem["distance"]
mp.verbosity(0)
started = time.perf_counter()

# The far-field box clears the metal and the source, and the absorber clears the box.
box_radius = np.ceil((profile[-1, 0] + CLEARANCE) * 2) / 2
bottom = np.floor((profile[:, 1].min() - CLEARANCE) * 2) / 2
top = np.ceil((distance + CLEARANCE) * 2) / 2
middle, height = (top + bottom) / 2, top - bottom


def at(rho, z):
    return mp.Vector3(rho, 0, z - middle)


# The thinnest staircase that does not leak, set so that on average its lit face is the profile.
lit = [at(rho, z + 0.5 / resolution) for rho, z in profile]
back = [at(rho, z - 1.5 / resolution) for rho, z in profile[::-1]]
shell = [point - mp.Vector3(0, 0.5, 0) for point in lit + back]
metal = mp.Prism(shell, height=1, axis=mp.Vector3(0, 1, 0), material=mp.metal)

# Meep's sources are inexact on the axis itself, so the dipoles are a ring of 1.5 cells.
pulse = mp.GaussianSource(1, fwidth=0.4)
ring = at(1.5 / resolution, distance)
sources = [mp.Source(pulse, mp.Er, center=ring), mp.Source(pulse, mp.Ep, center=ring, amplitude=1j)]

simulation = mp.Simulation(
    cell_size=mp.Vector3(box_radius + CLEARANCE + ABSORBER, 0, height + 2 * (CLEARANCE + ABSORBER)),
    dimensions=mp.CYLINDRICAL,
    m=1,
    resolution=resolution,
    geometry=[metal],
    eps_averaging=False,
    sources=sources,
    boundary_layers=[mp.PML(ABSORBER)],
)
COMPONENTS = [mp.Er, mp.Ep, mp.Ez, mp.Hr, mp.Hp, mp.Hz]
# Each side of the box: its two ends, and its outward normal as (rho, phi, z).
sides = [
    ((0, top), (box_radius, top), (0, 0, 1)),
    ((box_radius, bottom), (box_radius, top), (1, 0, 0)),
    ((0, bottom), (box_radius, bottom), (0, 0, -1)),
]
monitors = [
    simulation.add_dft_fields(COMPONENTS, frequencies, center=(at(*a) + at(*b)) / 2, size=at(*b) - at(*a))
    for a, b, _ in sides
]
# Long enough for the rim's wave to cross the whole dish and leave.
simulation.run(until_after_sources=4 * box_radius)

# Meep's own far-field transform integrates over azimuth numerically, and takes minutes. This closed form does not.
thetas = np.radians(np.arange(0, 180.5, problem["stepDeg"]))
sin, cos = np.sin(thetas)[:, None], np.cos(thetas)[:, None]


def ring_integral(current, rho, z):
    """The theta and phi parts of the radiation vector of rings that turn as exp(-j phi)."""
    k = 2 * np.pi
    weight = rho * np.exp(1j * k * z * cos)
    plus = (current[:, 0] + 1j * current[:, 1]) * jv(0, k * rho * sin) * weight
    minus = -(current[:, 0] - 1j * current[:, 1]) * jv(2, k * rho * sin) * weight
    axial = 1j * current[:, 2] * jv(1, k * rho * sin) * weight
    return np.sum((plus + minus) / 2 * cos - axial * sin, axis=1), np.sum((plus - minus) / 2j, axis=1)


along_theta = along_phi = 0
for (start, end, normal), monitor in zip(sides, monitors):
    # Meep's time factor is exp(-iwt), so the conjugate is the field for exp(+jwt).
    fields = np.conj([simulation.get_dft_array(monitor, part, len(frequencies) // 2) for part in COMPONENTS]).T
    # Samples lie at the centres of cells, with one more past each end that is off the axis.
    cells = round(np.hypot(end[0] - start[0], end[1] - start[1]) * resolution)
    fields = fields[-cells - 1 : -1]
    rho, z = (np.array(start) + np.outer((np.arange(cells) + 0.5) / cells, np.subtract(end, start))).T
    electric = ring_integral(np.cross(normal, fields[:, 3:]), rho, z)
    magnetic = ring_integral(-np.cross(normal, fields[:, :3]), rho, z)
    along_theta += electric[0] + magnetic[1]
    along_phi += electric[1] - magnetic[0]
right, left = np.abs(along_theta + 1j * along_phi) ** 2, np.abs(along_theta - 1j * along_phi) ** 2
power = np.sum((right + left) * np.sin(thetas)) * thetas[1] / 2

with open(sys.argv[2], "w") as out:
    gains = 10 * np.log10(right / power + 1e-20)
    json.dump({"rhcpDbi": list(gains), "seconds": time.perf_counter() - started}, out)
