title: Folds
problem: ls-svm
datasets: [{ source: ./mine.csv, scale: standard }, { name: signs, source: heart, task: regression }]
split: { folds: 3 }
solvers: [smo2, cg]
metrics: [iterations, objective]
figures: []
