# yaml-language-server: $schema=../schema.json
title: One optimum for the interior-point method, chunking, working sets and SMO
problem: c-svc
datasets: [heart, diabetes]
settings: { audit: true }
grid:
  C: [0.1, 1, 10]
solvers:
  - interior-point
  - chunking
  - { name: working-set-gap, solver: working-set, settings: { score: gap } }
  - { name: working-set-gradient, solver: working-set }
  - { name: working-set-multiplier, solver: working-set, settings: { score: multiplier } }
  - smo2
  - smo-gap
metrics: [objective, iterations, kkt-gap]
derived:
  optimum: { formula: "-objective[interior-point]", about: "The primal optimum, from the interior-point method" }
profiles:
  quick: { dataset: heart, C: 1, solver: [interior-point, chunking, smo2, smo-gap] }
claims:
  - id: B1a
    text: At every iterate looked at, the optimum lies between the primal value and that less the gap.
    check: greatest-dual[smo-gap] <= optimum * (1 + 1e-9) and optimum <= least-primal[smo-gap]
  - { id: B1b, text: The optimum rises with C., rises: optimum, along: C }
  - { id: B1c, text: It rises no faster than C., falls: optimum / C, along: C }
  - id: B2a
    text: All methods reach one objective, to a relative 1e-6.
    check: abs(objective / objective[interior-point] - 1) < 1e-6
    except: [{ solver: smo-gap }]
  - id: B2b
    text: Working sets and SMO never raise the objective (beyond a relative 1e-10).
    check: objective-rise < 1e-10
    except: [{ solver: interior-point }]
  - id: B2c
    text: The interior-point method ends orders of magnitude nearer the optimum than SMO (its violation is under a hundredth).
    check: kkt-gap[interior-point] < kkt-gap[smo2] / 100
figures:
  - {
      title: Convergence by iteration,
      convergence: objective,
      where: { dataset: heart, solver: [working-set-gap, working-set-gradient, working-set-multiplier] },
    }
