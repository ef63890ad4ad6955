# Lengths are in metres, times in seconds, angles in degrees. All figures are invented.
version: 1
name: patrol
description: Three UAVs search eight areas on limited fuel, and one is lost
duration: 300s

zones:
  - {name: airfield, at: [0, 0], radius: 350}

uavs: # `fuel` is flying time; `refuel` fills an empty tank
  - {name: kite-1, base: [-500, 0], speed: 140, fuel: 110s, refuel: 12s, sweep_width: 200}
  - {name: kite-2, base: [0, 500], speed: 140, fuel: 110s, refuel: 12s, sweep_width: 200}
  - {name: kite-3, base: [500, 0], speed: 140, fuel: 110s, refuel: 12s, sweep_width: 200}

areas: # `at` is the south-west corner, about which `angle` turns; strips S apart find a unit with probability 1 - exp(-sweep_width/S)
  - {name: ridge, at: [-4200, 900], width: 1600, height: 1100, angle: 20, min_probability: 0.5}
  - {name: woods, at: [-1900, 1900], width: 1300, height: 1200, min_probability: 0.5}
  - {name: quarry, at: [900, 1700], width: 1700, height: 900, angle: -15, min_probability: 0.5}
  - {name: farm, at: [3000, -400], width: 1000, height: 1500, min_probability: 0.5}
  - {name: marsh, at: [700, -2900], width: 1800, height: 1100, min_probability: 0.5}
  - {name: village, at: [-3300, -2300], width: 1200, height: 1300, min_probability: 0.5}

ground_targets: # hidden until a UAV finds them
  - {name: red-1, at: [-3700, 1300]}
  - {name: red-2, at: [-3300, 2000], route: [[-3000, 1600]], speed: 4}
  - {name: red-3, at: [-1200, 2600]}
  - {name: red-4, at: [1400, 2000], route: [[2300, 1900]], speed: 6}
  - {name: red-5, at: [3500, 600]}
  - {name: red-6, at: [1200, -2300]}
  - {name: red-7, at: [2100, -2600]}
  - {name: red-8, at: [-2700, -1500]}
  - {name: red-9, at: [-900, -2500]}
  - {name: red-10, at: [3700, 2200]}

events:
  - {time: 45s, area: {name: ford, at: [-1400, -3000], width: 1100, height: 1000, min_probability: 0.5}}
  - {time: 70s, disable: kite-2}
  - {time: 130s, area: {name: pass, at: [3200, 1700], width: 1000, height: 900, min_probability: 0.5}}
