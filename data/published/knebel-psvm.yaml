title: "Knebel, Hochreiter and Obermayer 2008: SMO for the potential SVM"
citation: >-
  T. Knebel, S. Hochreiter and K. Obermayer, An SMO Algorithm for the Potential Support Vector Machine. Neural
  Computation 20, 2008. The figures are those of the authors' manuscript.
errata:
  - A variable at 0 is to take the sign with the longer move. Before clipping that is the infeasible sign, and the solver never starts.
  - The third trigger of a block update is upside down, and could never fire.
  - The violation is compared with the tolerance itself. The printed support vectors need the tolerance times epsilon.
  - Table 1 gives the annealing tolerance as 4, and section 3.3 as 4 times the tolerance. We follow the section.
  - The step (22) divides by zero for two equal columns.
  - Table 2 has up to 195 rows of Q for arcene, whose Q has 100.
  - LIBSVM's 1126 support vectors on abalone are only those at the bound.
