title: Four booths in one lane, with traffic in bursts
model: tollbooth
timeUnit: minutes
# Calm spells of 3 vehicles a minute last 10 minutes on average, and bursts of 9 a minute last 2.
arrivals:
  D0: [[-3.1, 0.1], [0.5, -9.5]]
  D1: [[3, 0], [0, 9]]
# The farthest downstream comes first.
servers:
  - {mean: 0.2, cv: 0.6}
  - {erlang: {stages: 2, mean: 0.25}}
  - {hyperexponential: {probabilities: [0.9, 0.1], rates: [6, 1]}}
  - {alpha: [1, 0], T: [[-8, 4], [0, -3]]}
tailAt: [1, 5]
percentiles: [0.5, 0.99]
