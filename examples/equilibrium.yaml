title: Three toll lanes fed by one line
model: equilibrium
timeUnit: minutes
queue: {type: mmc, servers: 3}
arrivalRate: 16
capacity: 18
storage: 25
