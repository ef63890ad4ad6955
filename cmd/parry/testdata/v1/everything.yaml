# Every field of format version 1, but for those of salesmen.yaml.
problem: scenario
version: 1
name: everything
description: One of each kind of entity
duration: 40s
tick: 500ms
sighting: {min: 1s, max: 2}
required_probability: 0.3
battle: 10s
zones:
  - {name: camp, at: [0, 0], radius: 350}
radars:
  - {name: dish, at: [-300, 200, 5], range: 5000, noise: 6, detection: 0.98, false_plots: 0.5}
lasers:
  - name: beam
    at: [300, 0]
    azimuth: 90
    elevation: 20
    slew_rate: 50
    range: 2000
    dwell: 0.6s
    dwell_per_km: 0.4s
    capture: 60
    window: {shots: 2, period: 12s}
    battery: {capacity: 50, drain: 9, recharge: 2}
sensors:
  - {name: eye, at: [0, 300], range: 3500, near: 0.9, far: 0.7, cost: 3}
interceptors:
  - {name: rack, at: [0, -300], range: 3200, near: 0.7, far: 0.5, cost: 11, speed: 600, stock: 5, reload: 2s}
uavs:
  - {name: kite, base: [0, 600], speed: 160, fuel: 90s, refuel: 5s, sweep_width: 400}
areas:
  - {name: woods, at: [-200, 1000], width: 500, height: 300, angle: 10, min_probability: 0.7}
ground_units:
  - name: blue
    at: [500, 700]
    range: 3000
    strength: 120
    firepower: 0.09
    cost: 500
    pieces: 2
    division_loss: {two: 0.05, three: 0.08}
    combination_gain: {two: 0.06, three: 0.09}
ground_targets:
  - {name: hidden, at: [0, 1150], route: [[80, 1200]], speed: 3, strength: 80, firepower: 0.003, goal: 0.6}
  - {name: battery, at: [2200, 900], known: true}
salvos:
  - {name: near, from: [2500, -400], aim: [0, 0], scatter: 100, flight: 16s, start: 1s, waves: 2, every: 10s, count: 4, gap: 0.5s, jitter: 1s}
  - {name: wide, source: battery, aim: [-1200, 0], flight: 20s, count: 2}
hostile_uavs:
  - {name: wasps, route: [[-2200, -500], [-900, -600], [0, 0]], scatter: 40, speed: 90, altitude: 150, start: 2s, waves: 2, every: 6s, count: 2, gap: 2s, jitter: 0.5s}
events:
  - {time: 12s, search_probability: 0.8}
  - {time: 15s, area: {name: ford, at: [900, 1200], width: 300, height: 200, angle: -20, min_probability: 0.5}}
  - {time: 20s, disable: beam}
  - {time: 25s, restore: beam}
