# The five main families and the algorithms of `all`, in a few seconds.
name: smoke
seed: 1
repeats: 2
graphs:
  - { family: interval, n: [30, 300], diameter: [6, 20] }
  - { family: chordal, n: [30, 300], diameter: [6, 20] }
  - { family: tree, n: [30, 300], diameter: [6, 20] }
  - { family: grid, rows: [2, 5], cols: [6, 20] }
  - { family: min-degree, n: [200, 300], delta: [3, 23], diameter: 20 }
algorithms: all
budget: 10
