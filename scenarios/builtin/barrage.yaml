# Lengths are in metres, times in seconds, angles in degrees. All figures are invented.
version: 1
name: barrage
description: Three lasers, short of energy, under salvos from three sides
duration: 150s

zones:
  - {name: camp, at: [0, 0], radius: 500}

# A shell takes 0.5 s of dwell and 0.5 s more for each kilometre, so a near shot costs less charge.
lasers:
  - name: north
    at: [0, 700]
    azimuth: 0
    slew_rate: 30
    window: {shots: 5, period: 15s} # at most 5 shots begin in any 15 s
    battery: {capacity: 60, drain: 10, recharge: 2} # drain and recharge are per second
  - name: south-west
    at: [-620, -350]
    azimuth: 240
    slew_rate: 30
    window: {shots: 5, period: 15s}
    battery: {capacity: 60, drain: 10, recharge: 2}
  - name: south-east
    at: [620, -350]
    azimuth: 120
    slew_rate: 30
    window: {shots: 5, period: 15s}
    battery: {capacity: 60, drain: 10, recharge: 2}

salvos: # `waves` waves of `count` shells, one wave `every` so often, each late by up to `jitter`
  - {name: north, from: [600, 3600], aim: [0, 0], scatter: 240, start: 0s, every: 22s, waves: 5, count: 7, gap: 0.5s, jitter: 10s}
  - {name: west, from: [-3800, -700], aim: [0, 0], scatter: 240, start: 4s, every: 22s, waves: 5, count: 6, gap: 0.5s, jitter: 10s}
  - {name: south-east, from: [2900, -2400], aim: [0, 0], scatter: 240, flight: 26s, start: 10s, every: 22s, waves: 5, count: 5, gap: 0.5s, jitter: 10s}
