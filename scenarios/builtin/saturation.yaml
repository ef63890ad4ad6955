# Lengths are in metres, times in seconds, angles in degrees. All figures are invented.
version: 1
name: saturation
description: 2,000 shells, 200 aloft at once, against 32 lasers
duration: 330s

zones:
  - {name: n, at: [0, 2600], radius: 400}
  - {name: ne, at: [1850, 1850], radius: 400}
  - {name: e, at: [2600, 0], radius: 400}
  - {name: se, at: [1850, -1850], radius: 400}
  - {name: s, at: [0, -2600], radius: 400}
  - {name: sw, at: [-1850, -1850], radius: 400}
  - {name: w, at: [-2600, 0], radius: 400}
  - {name: nw, at: [-1850, 1850], radius: 400}

radars:
  - {name: radar-1, at: [1000, 1000], range: 9000}
  - {name: radar-2, at: [1000, -1000], range: 9000}
  - {name: radar-3, at: [-1000, -1000], range: 9000}
  - {name: radar-4, at: [-1000, 1000], range: 9000}

lasers: # four around each zone; `<<` copies the fields of the first
  - &laser {name: n-1, at: [400, 3000], azimuth: 0, range: 2200, window: {shots: 4, period: 15s}, battery: {capacity: 60, recharge: 2.4}}
  - {<<: *laser, name: n-2, at: [400, 2200], azimuth: 0}
  - {<<: *laser, name: n-3, at: [-400, 2200], azimuth: 0}
  - {<<: *laser, name: n-4, at: [-400, 3000], azimuth: 0}
  - {<<: *laser, name: ne-1, at: [2410, 1850], azimuth: 45}
  - {<<: *laser, name: ne-2, at: [1850, 1290], azimuth: 45}
  - {<<: *laser, name: ne-3, at: [1290, 1850], azimuth: 45}
  - {<<: *laser, name: ne-4, at: [1850, 2410], azimuth: 45}
  - {<<: *laser, name: e-1, at: [3000, -400], azimuth: 90}
  - {<<: *laser, name: e-2, at: [2200, -400], azimuth: 90}
  - {<<: *laser, name: e-3, at: [2200, 400], azimuth: 90}
  - {<<: *laser, name: e-4, at: [3000, 400], azimuth: 90}
  - {<<: *laser, name: se-1, at: [1850, -2410], azimuth: 135}
  - {<<: *laser, name: se-2, at: [1290, -1850], azimuth: 135}
  - {<<: *laser, name: se-3, at: [1850, -1290], azimuth: 135}
  - {<<: *laser, name: se-4, at: [2410, -1850], azimuth: 135}
  - {<<: *laser, name: s-1, at: [-400, -3000], azimuth: 180}
  - {<<: *laser, name: s-2, at: [-400, -2200], azimuth: 180}
  - {<<: *laser, name: s-3, at: [400, -2200], azimuth: 180}
  - {<<: *laser, name: s-4, at: [400, -3000], azimuth: 180}
  - {<<: *laser, name: sw-1, at: [-2410, -1850], azimuth: 225}
  - {<<: *laser, name: sw-2, at: [-1850, -1290], azimuth: 225}
  - {<<: *laser, name: sw-3, at: [-1290, -1850], azimuth: 225}
  - {<<: *laser, name: sw-4, at: [-1850, -2410], azimuth: 225}
  - {<<: *laser, name: w-1, at: [-3000, 400], azimuth: 270}
  - {<<: *laser, name: w-2, at: [-2200, 400], azimuth: 270}
  - {<<: *laser, name: w-3, at: [-2200, -400], azimuth: 270}
  - {<<: *laser, name: w-4, at: [-3000, -400], azimuth: 270}
  - {<<: *laser, name: nw-1, at: [-1850, 2410], azimuth: 315}
  - {<<: *laser, name: nw-2, at: [-1290, 1850], azimuth: 315}
  - {<<: *laser, name: nw-3, at: [-1850, 1290], azimuth: 315}
  - {<<: *laser, name: nw-4, at: [-2410, 1850], azimuth: 315}

salvos: # two on each zone
  - &salvo {name: n-a, from: [-2050, 5550], aim: [0, 2600], start: 0s, scatter: 220, every: 11.5s, waves: 25, count: 5, gap: 0.75s, jitter: 6s}
  - {<<: *salvo, name: n-b, from: [2050, 5550], aim: [0, 2600], start: 5s}
  - {<<: *salvo, name: ne-a, from: [2500, 5400], aim: [1850, 1850], start: 10s}
  - {<<: *salvo, name: ne-b, from: [5400, 2500], aim: [1850, 1850], start: 3s}
  - {<<: *salvo, name: e-a, from: [5550, 2050], aim: [2600, 0], start: 8s}
  - {<<: *salvo, name: e-b, from: [5550, -2050], aim: [2600, 0], start: 1s}
  - {<<: *salvo, name: se-a, from: [5400, -2500], aim: [1850, -1850], start: 6s}
  - {<<: *salvo, name: se-b, from: [2500, -5400], aim: [1850, -1850], start: 11s}
  - {<<: *salvo, name: s-a, from: [2050, -5550], aim: [0, -2600], start: 4s}
  - {<<: *salvo, name: s-b, from: [-2050, -5550], aim: [0, -2600], start: 9s}
  - {<<: *salvo, name: sw-a, from: [-2500, -5400], aim: [-1850, -1850], start: 2s}
  - {<<: *salvo, name: sw-b, from: [-5400, -2500], aim: [-1850, -1850], start: 7s}
  - {<<: *salvo, name: w-a, from: [-5550, -2050], aim: [-2600, 0], start: 0s}
  - {<<: *salvo, name: w-b, from: [-5550, 2050], aim: [-2600, 0], start: 5s}
  - {<<: *salvo, name: nw-a, from: [-5400, 2500], aim: [-1850, 1850], start: 10s}
  - {<<: *salvo, name: nw-b, from: [-2500, 5400], aim: [-1850, 1850], start: 3s}
