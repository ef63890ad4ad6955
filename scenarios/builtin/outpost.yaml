# Lengths are in metres, times in seconds, angles in degrees. All figures are invented.
version: 1
name: outpost
description: Shells, hostile UAVs and hidden ground units, all at once
duration: 180s
tick: 0.25s
required_probability: 0.8 # of each interception

zones: # a threat that comes down in one of these has leaked
  - {name: camp, at: [0, 0], radius: 480}
  - {name: depot, at: [1050, -550], radius: 280}

radars: # `noise` is a standard deviation on each axis; `false_plots` is a mean for each scan
  - {name: radar-1, at: [-1150, 900], noise: 12, detection: 0.95, false_plots: 1}
  - {name: radar-2, at: [1550, 650], noise: 12, detection: 0.95, false_plots: 1}
  - {name: radar-3, at: [500, -1300], noise: 15, detection: 0.9, false_plots: 1}

lasers: # `window` limits the shots in any period; `battery` drains and recharges by the second
  - name: north
    at: [-100, 700]
    azimuth: 0
    window: {shots: 4, period: 15s}
    battery: {capacity: 60, drain: 10, recharge: 1.8}
  - name: west
    at: [-700, -300]
    azimuth: 270
    window: {shots: 4, period: 15s}
    battery: {capacity: 60, drain: 10, recharge: 1.8}
  - name: east
    at: [900, 150]
    azimuth: 60
    window: {shots: 4, period: 15s}
    battery: {capacity: 60, drain: 10, recharge: 1.8}

sensors: # each guides one interception; its probability falls from `near` to `far` over its range
  - {name: eye-1, at: [-550, 400], range: 3800, near: 0.99, far: 0.8}
  - {name: eye-2, at: [450, 550], range: 3800, near: 0.99, far: 0.8}
  - {name: eye-3, at: [250, -750], range: 3800, near: 0.99, far: 0.8}

interceptors:
  - {name: rack-1, at: [-1050, 250], stock: 10}
  - {name: rack-2, at: [-250, -950], stock: 10}
  - {name: rack-3, at: [1500, -150], stock: 10}

uavs: # `fuel` is flying time
  - {name: kite-1, base: [-400, 1200], speed: 140, fuel: 100s, refuel: 12s, sweep_width: 200}
  - {name: kite-2, base: [900, 1000], speed: 140, fuel: 100s, refuel: 12s, sweep_width: 200}

areas: # `at` is the south-west corner
  - {name: ridge, at: [-3900, 1500], width: 1300, height: 900, min_probability: 0.5}
  - {name: woods, at: [-700, 2900], width: 1400, height: 800, min_probability: 0.5}
  - {name: quarry, at: [2700, 1700], width: 1000, height: 1200, min_probability: 0.5}

ground_units: # they wear down the ground targets that have been found
  - {name: blue-1, at: [-1900, 1000], range: 3600}
  - {name: blue-2, at: [400, 1750], range: 3600}
  - {name: blue-3, at: [2200, 200], range: 3600}

ground_targets: # hidden until a UAV finds them; a weakened one fires fewer shells
  - {name: red-1, at: [-3400, 2000], route: [[-2900, 1800]], speed: 5}
  - {name: red-2, at: [100, 3350]}
  - {name: red-3, at: [3250, 2400], route: [[3100, 2000], [3500, 2100]], speed: 6}
  - {name: red-4, at: [3600, -2100]}

salvos: # `waves` waves of `count` shells, one wave `every` so often, each late by up to `jitter`
  - {name: red-1-fire, source: red-1, aim: [0, 0], scatter: 260, start: 0s, every: 24s, waves: 6, count: 6, gap: 0.5s, jitter: 8s}
  - {name: red-2-fire, source: red-2, aim: [0, 50], scatter: 260, start: 6s, every: 26s, waves: 6, count: 5, gap: 0.75s, jitter: 8s}
  - {name: red-3-fire, source: red-3, aim: [1050, -550], scatter: 170, start: 12s, every: 25s, waves: 6, count: 5, gap: 0.5s, jitter: 6s}
  - {name: red-4-fire, source: red-4, aim: [100, -50], scatter: 260, start: 70s, every: 22s, waves: 4, count: 6, gap: 0.5s, jitter: 6s}
  - {name: far-fire, from: [-2600, -2700], aim: [0, 0], scatter: 260, start: 18s, every: 24s, waves: 6, count: 5, gap: 0.5s, jitter: 6s}

hostile_uavs:
  - {name: wasps, route: [[-4600, -2300], [-2600, -2500], [-1700, -900], [0, 0]], start: 5s, every: 40s, waves: 3, count: 3, gap: 3s}
  - {name: hornets, route: [[4800, 300], [2900, -900], [1050, -550]], scatter: 80, start: 30s, every: 45s, waves: 3, count: 2, gap: 4s}

events:
  - {time: 60s, area: {name: ford, at: [3000, -2600], width: 1200, height: 900, min_probability: 0.5}}
  - {time: 95s, disable: west}
  - {time: 115s, restore: west}
