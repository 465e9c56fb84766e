"""Crossed dipoles over a reflector, by Meep in cylindrical coordinates.

Takes a JSON file with the problem, lengths in wavelengths, and the name of a JSON file to write.
"""
import json
import sys
import time

import meep as mp
import numpy as np

ABSORBER = 1.0
CLEARANCE = 0.5
FAR_AWAY = 1e5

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
box = simulation.add_near2far(
    frequencies,
    mp.Near2FarRegion(center=at(box_radius / 2, top), size=mp.Vector3(box_radius)),
    mp.Near2FarRegion(center=at(box_radius, middle), size=mp.Vector3(0, 0, height)),
    mp.Near2FarRegion(center=at(box_radius / 2, bottom), size=mp.Vector3(box_radius), weight=-1),
)
# Long enough for the rim's wave to cross the whole dish and leave.
simulation.run(until_after_sources=4 * box_radius)
stepped = time.perf_counter()

thetas = np.radians(np.arange(0, 180.5, problem["stepDeg"]))
far = np.array(
    [simulation.get_farfield(box, mp.Vector3(FAR_AWAY * np.sin(t), 0, FAR_AWAY * np.cos(t))) for t in thetas]
).reshape(len(thetas), len(frequencies), 6)[:, len(frequencies) // 2]
# Meep's time factor is exp(-iwt), so the conjugate is the field for exp(+jwt).
along_theta = np.conj(far[:, 0] * np.cos(thetas) - far[:, 2] * np.sin(thetas))
along_phi = np.conj(far[:, 1])
right, left = np.abs(along_theta + 1j * along_phi) ** 2, np.abs(along_theta - 1j * along_phi) ** 2
power = np.sum((right + left) * np.sin(thetas)) * thetas[1] / 2

with open(sys.argv[2], "w") as out:
    json.dump(
        {
            "rhcpDbi": list(10 * np.log10(right / power + 1e-20)),
            "steppingSeconds": stepped - started,
            "totalSeconds": time.perf_counter() - started,
        },
        out,
    )
