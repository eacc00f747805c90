title: A lane closure, by the sheared approximation
model: peak
method: sheared
combination: ckt-m
timeUnit: minutes
initial: equilibrium
slices:
  - {label: "07:30", duration: 15, arrivalRate: 11, capacity: 15}
  - {label: "07:45", duration: 15, arrivalRate: 13, capacity: 10}
  - {label: "08:00", duration: 15, arrivalRate: 13, capacity: 15}
  - {label: "08:15", duration: 15, arrivalRate: 10, capacity: 15}
