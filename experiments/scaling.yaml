# The paper's three algorithms up to a million vertices: their ratios, and how their times grow. About 15 minutes on two cores.
name: scaling
seed: 1
repeats: 3
graphs:
  # The diameter grows with n, so that the average degree stays the same.
  - { family: interval, n: 1000, diameter: 100 }
  - { family: interval, n: 10000, diameter: 1000 }
  - { family: interval, n: 100000, diameter: 10000 }
  - { family: interval, n: 1000000, diameter: 100000, repeats: 1 }
  - { family: chordal, n: 1000, diameter: 100 }
  - { family: chordal, n: 10000, diameter: 1000 }
  - { family: chordal, n: 100000, diameter: 10000 }
  - { family: chordal, n: 1000000, diameter: 100000, repeats: 1 }
  - { family: tree, n: 1000, diameter: 100 }
  - { family: tree, n: 10000, diameter: 1000 }
  - { family: tree, n: 100000, diameter: 10000 }
  - { family: tree, n: 1000000, diameter: 100000, repeats: 1 }
  - { family: min-degree, n: 1000, delta: 8, diameter: 300 }
  - { family: min-degree, n: 10000, delta: 8, diameter: 3000 }
  - { family: min-degree, n: 100000, delta: 8, diameter: 30000 }
  - { family: min-degree, n: 1000000, delta: 8, diameter: 300000, repeats: 1 }
  - { family: grid, rows: 10, cols: [100, 1000, 10000, 100000] }
  # Numbered against `dense`, which approaches its bound, and exceeds ⌈√n⌉ even at δ = 20.
  - { family: thick-spider, delta: 2, r: [31, 100, 301, 661] }
  - { family: thick-spider, delta: 20, r: 199 }
algorithms:
  [dense, path-length, tree-length, bonato-kamali, bonato-kamali-tree, farthest-first, tree-cover, exact]
# `exact` is here for the burning numbers that the ratios divide by.
budget: 16000
timeLimit: 600
