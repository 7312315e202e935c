# burnlab run examples/python.yaml     Needs Python with NetworkX.
name: python
graphs:
  - { family: torus, rows: 10, cols: [10, 20] }
  - { family: geometric, n: 150, radius: 0.12, repeats: 3 }
algorithms:
  - exact
  - greedy
  - name: sampler
    command: [python3, networkx_greedy.py, "{graph}", "{seed}", "{samples}"]
    options: { samples: [2, 20] }
    trials: 3
claims:
  within two rounds: rounds("sampler") <= b + 2
