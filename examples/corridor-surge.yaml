# A train unloads into a subway for two minutes, and the crowd then clears.
model: corridor
title: A subway as a train unloads
length: 8
width: 2.5
slices:
  - {duration: 60, arrivalRate: 1.5}
  - {duration: 60, arrivalRate: 4}
  - {duration: 60, arrivalRate: 4}
  - {duration: 60, arrivalRate: 1}
  - {duration: 60, arrivalRate: 0.5}
