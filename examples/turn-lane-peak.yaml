title: A turn lane that is overloaded for a quarter of an hour
model: turn-lane-peak
timeUnit: minutes
share: 0.3
storage: 4
initial: equilibrium
slices:
  - {label: "07:45", duration: 15, arrivalRate: 10, serviceRates: [5, 14]}
  - {label: "08:00", duration: 15, arrivalRate: 17, serviceRates: [4.5, 14]}
  - {label: "08:15", duration: 30, arrivalRate: 8, serviceRates: [5, 14]}
