title: "Joshi, Jayadeva, Ramakrishnan and Chandra: the relaxed LS-SVM"
citation: >-
  Sachindra Joshi, Jayadeva, Ganesh Ramakrishnan and Suresh Chandra, Fast Algorithms for Least Squares SVMs. Undated
  manuscript, IBM India Research Laboratory and IIT Delhi.
errata:
  - The update (31) lacks the term -lambda_k / C. Without it the iteration interpolates the labels.
  - In (21) the term 1/A must be multiplied by the two labels, as it is in (42).
  - SesquiSMO must clip its step at 0. Its inequality is not redundant, but changes the model.
  - At A = 10000 the relaxed model has almost no bias, so it is not the classical model that it is compared with.
  - The prose and the captions name different data sets for Figures 3 to 5.
  - >-
    Table 1 cannot come from ten folds. They give accuracies in steps of 0.1% on the 1000 rows of credit-g, where 69.78% is
    printed, and leave 900 training points where 783 support vectors are.
