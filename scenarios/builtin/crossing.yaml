# Lengths are in metres, times in seconds, angles in degrees. All figures are invented.
version: 1
name: crossing
description: Tight salvos whose paths cross, seen by four noisy radars
duration: 100s

zones:
  - {name: left, at: [-900, -1300], radius: 300}
  - {name: right, at: [900, -1300], radius: 300}

radars: # `noise` is a standard deviation on each axis; `false_plots` is a mean for each scan
  - {name: radar-1, at: [-1900, -300], noise: 20, detection: 0.9, false_plots: 3}
  - {name: radar-2, at: [1900, -300], noise: 20, detection: 0.9, false_plots: 3}
  - {name: radar-3, at: [-400, -2100], noise: 25, detection: 0.85, false_plots: 3}
  - {name: radar-4, at: [400, -2100], noise: 25, detection: 0.85, false_plots: 3}

lasers:
  - {name: west, at: [-1100, -700], azimuth: 45, battery: {capacity: 80, recharge: 3}}
  - {name: middle, at: [0, -900], azimuth: 0, battery: {capacity: 80, recharge: 3}}
  - {name: east, at: [1100, -700], azimuth: 315, battery: {capacity: 80, recharge: 3}}

salvos: # each is aimed at the zone on the other side, so they meet halfway
  - {name: from-west, from: [-1500, 2200], aim: [900, -1300], scatter: 160, every: 22s, waves: 3, count: 8, gap: 0.25s}
  - {name: from-east, from: [1500, 2200], aim: [-900, -1300], scatter: 160, every: 22s, waves: 3, count: 8, gap: 0.25s}
