title: A stop line for a quarter of an hour, exactly and by the HCM
model: peak
compare: true
timeUnit: hours
slices:
  - {label: "17:00", duration: 0.25, arrivalRate: 160, capacity: 521}
