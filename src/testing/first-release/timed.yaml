title: Timed
problem: c-svc
datasets: [heart, ./mine.csv]
grid: { C: [1, 10] }
solvers: [smo2, ./mine.js]
metrics: [iterations, objective, time]
timing: { seconds: 0, rounds: 6 }
figures: []
