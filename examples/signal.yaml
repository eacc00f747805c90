title: A signal through half an hour of overload
model: peak
timeUnit: seconds
queue: {type: signal, cycle: 90, green: 40, saturation: 0.5}
storage: 200m
initial: equilibrium
slices:
  - {label: "07:30", duration: 900, arrivalRate: 0.17}
  - {label: "07:45", duration: 900, arrivalRate: 0.23}
  - {label: "08:00", duration: 900, arrivalRate: 0.24}
  - {label: "08:15", duration: 900, arrivalRate: 0.18}
