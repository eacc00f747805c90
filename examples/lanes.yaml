# Rates are per minute, and times are in minutes.
title: A three-lane entry through a short peak
model: lanes
lanes: 3
choice: shortest
initial: equilibrium
slices:
  - {label: "07:45", duration: 15, arrivalRate: 10, capacity: 15}
  - {label: "08:00", duration: 15, arrivalRate: 13.5, capacity: 15}
  - {label: "08:15", duration: 15, arrivalRate: 9, capacity: 15}
