# Lengths are in metres, times in seconds, angles in degrees. All figures are invented.
version: 1
name: front
description: UAVs find the units that fire, and ground units wear them down
duration: 240s
battle: 30s # the time in which a target under attack should be worn down

zones:
  - {name: town, at: [0, -1900], radius: 450}

lasers:
  - {name: left, at: [-600, -1400], battery: {capacity: 60, recharge: 2}}
  - {name: right, at: [600, -1400], battery: {capacity: 60, recharge: 2}}

uavs:
  - {name: kite-1, base: [-1500, -1200], speed: 150, fuel: 120s, refuel: 10s, sweep_width: 250}
  - {name: kite-2, base: [1500, -1200], speed: 150, fuel: 120s, refuel: 10s, sweep_width: 250}

areas:
  - {name: west, at: [-3600, 700], width: 1500, height: 1000, angle: 15, min_probability: 0.6}
  - {name: middle, at: [-1000, 1400], width: 2000, height: 1000, min_probability: 0.6}
  - {name: east, at: [2000, 1100], width: 1500, height: 1000, angle: -15, min_probability: 0.6}

ground_units: # a unit can be divided into at most `pieces` parts; a second's fire takes `firepower` times its strength
  - {name: blue-1, at: [-2500, -400], range: 3300, pieces: 3, cost: 700, firepower: 0.05}
  - {name: blue-2, at: [-900, -100], range: 3300, pieces: 2, cost: 550, firepower: 0.035}
  - {name: blue-3, at: [0, -500], range: 4200, pieces: 3, cost: 950, firepower: 0.06}
  - {name: blue-4, at: [1000, -100], range: 3300, pieces: 1, cost: 450, firepower: 0.03}
  - {name: blue-5, at: [2500, -400], range: 3300, pieces: 3, cost: 700, firepower: 0.05}

ground_targets: # each is defeated once it has lost the share `goal` of its strength
  - {name: red-1, at: [-3300, 1300]}
  - {name: red-2, at: [-2600, 1500], route: [[-2400, 1200]], speed: 4, strength: 70}
  - {name: red-3, at: [-600, 1900], strength: 120}
  - {name: red-4, at: [500, 2100], route: [[800, 1600]], speed: 4, strength: 80}
  - {name: red-5, at: [2500, 1600]}
  - {name: red-6, at: [3200, 1300], strength: 70}
  - {name: red-7, at: [-1500, 900], known: true, strength: 60}
  - {name: red-8, at: [1400, 1000], route: [[2600, 3600]], speed: 25, known: true, strength: 140}

salvos: # a unit fires each shell with the probability that its strength has left
  - {name: red-1-fire, source: red-1, aim: [0, -1900], start: 2s, every: 26s, waves: 8, count: 3, jitter: 8s}
  - {name: red-2-fire, source: red-2, aim: [0, -1900], start: 10s, every: 26s, waves: 8, count: 2, jitter: 8s}
  - {name: red-3-fire, source: red-3, aim: [0, -1900], start: 6s, every: 26s, waves: 8, count: 3, jitter: 8s}
  - {name: red-4-fire, source: red-4, aim: [0, -1900], start: 16s, every: 26s, waves: 7, count: 2, jitter: 8s}
  - {name: red-5-fire, source: red-5, aim: [0, -1900], start: 0s, every: 26s, waves: 8, count: 3, jitter: 8s}
  - {name: red-6-fire, source: red-6, aim: [0, -1900], start: 12s, every: 26s, waves: 7, count: 2, jitter: 8s}
  - {name: red-7-fire, source: red-7, aim: [0, -1900], start: 4s, every: 26s, waves: 8, count: 2, jitter: 8s}
  - {name: red-8-fire, source: red-8, aim: [0, -1900], start: 8s, every: 26s, waves: 8, count: 2, jitter: 8s}
