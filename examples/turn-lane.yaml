title: A left-turn lane, sized for blockage and for a junction 30 vehicles upstream
model: turn-lane
timeUnit: hours
arrivalRate: 900
share: 0.22
serviceRates: [310, 1650]
size: {maxBlockage: 0.05, tailAt: 30, maxTail: 0.001}
