# The fields of format version 1 that do not go with radars.
version: 1
name: salesmen
duration: 8s
tick: 1s
lookahead: 4
salesmen:
  - {name: walker, at: [0, 0], speed: 10, window: {shots: 2, period: 3s}}
moving_targets:
  - {start: 1, points: [[9, 0], [6, 0], [3, 0]]}
  - {start: 4, points: [[3, 4], [3, 8]]}
  - {start: 5, points: [[90, 90]]}
