title: A lane closure in the morning peak
model: peak
timeUnit: minutes
initial: equilibrium
percentiles: [0.5, 0.99]
slices:
  - {label: "07:30", duration: 15, arrivalRate: 11, capacity: 15}
  - {label: "07:45", duration: 15, arrivalRate: 13, capacity: 10}
  - {label: "08:00", duration: 15, arrivalRate: 13, capacity: 15}
  - {label: "08:15", duration: 15, arrivalRate: 10, capacity: 15}
