# Lengths are in metres, times in seconds, angles in degrees. All figures are invented.
version: 1
name: swarm
description: Waves of hostile UAVs against sensors and interceptors of mixed cost
duration: 180s
required_probability: 0.8 # of each interception

zones:
  - {name: camp, at: [0, 0], radius: 450}

sensors: # each guides one interception; its probability falls from `near` to `far` over its range
  - {name: wide-1, at: [-300, 600], range: 4500, near: 0.99, far: 0.85, cost: 6}
  - {name: wide-2, at: [350, -600], range: 4500, near: 0.99, far: 0.85, cost: 6}
  - {name: eye-1, at: [-1200, 700], range: 3000, near: 0.97, far: 0.6, cost: 2}
  - {name: eye-2, at: [-1200, -700], range: 3000, near: 0.97, far: 0.6, cost: 2}
  - {name: eye-3, at: [1200, 700], range: 3000, near: 0.97, far: 0.6, cost: 2}
  - {name: eye-4, at: [1200, -700], range: 3000, near: 0.97, far: 0.6, cost: 2}
  - {name: eye-5, at: [0, 1400], range: 3000, near: 0.97, far: 0.6, cost: 2}
  - {name: eye-6, at: [0, -1400], range: 3000, near: 0.97, far: 0.6, cost: 2}

interceptors: # lances are dear and sure, darts cheap and short of reach
  - {name: lance-1, at: [-650, 0], range: 4000, near: 0.97, far: 0.8, cost: 30, speed: 600, stock: 16, reload: 4s}
  - {name: lance-2, at: [650, 0], range: 4000, near: 0.97, far: 0.8, cost: 30, speed: 600, stock: 16, reload: 4s}
  - {name: dart-1, at: [-1500, 100], range: 2600, near: 0.92, far: 0.45, cost: 8, speed: 400, stock: 24}
  - {name: dart-2, at: [1500, -100], range: 2600, near: 0.92, far: 0.45, cost: 8, speed: 400, stock: 24}
  - {name: dart-3, at: [-700, 1250], range: 2600, near: 0.92, far: 0.45, cost: 8, speed: 400, stock: 24}
  - {name: dart-4, at: [700, 1250], range: 2600, near: 0.92, far: 0.45, cost: 8, speed: 400, stock: 24}
  - {name: dart-5, at: [-700, -1250], range: 2600, near: 0.92, far: 0.45, cost: 8, speed: 400, stock: 24}
  - {name: dart-6, at: [700, -1250], range: 2600, near: 0.92, far: 0.45, cost: 8, speed: 400, stock: 24}

hostile_uavs: # each UAV moves each waypoint by about `scatter`
  - {name: west, route: [[-5000, 1500], [-3000, 1900], [-1800, 400], [0, 0]], scatter: 150, start: 0s, every: 30s, waves: 4, count: 6, jitter: 8s}
  - {name: east, route: [[5000, -1800], [3200, 300], [1500, 900], [0, 0]], scatter: 150, speed: 80, start: 8s, every: 30s, waves: 4, count: 5, jitter: 8s}
  - {name: south, route: [[-1500, -3800], [900, -2600], [0, 0]], scatter: 150, speed: 90, start: 25s, every: 28s, waves: 4, count: 4, jitter: 8s}
