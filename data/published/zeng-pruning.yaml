title: "Zeng and Chen 2005: pruning an LS-SVM with SMO"
citation: >-
  Xiangyan Zeng and Xue-wen Chen, SMO-Based Pruning Methods for Sparse Least Squares Support Vector Machines. IEEE
  Transactions on Neural Networks 16(6), 1541-1546, 2005.
errata:
  - The width printed for waveform, 1.8221, belongs to banana. The counts and Table V follow 24.5325, and only Table III the printed width.
  - No tolerance is printed, and no stopping rule for conjugate gradients.
  - Tables III and V disagree on the error of image after pruning 70% in steps of 5%. The ratios are 1.562 and 2.34.
  - The SVM keeps 34% of waveform in the prose and 36% in Table VI.
  - Table VI gives no unit for its counts. They are millions.
