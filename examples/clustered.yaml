title: A fork where through traffic comes in long runs
model: clustered
arrivals: {type: pmf, pmf: [0.35, 0.35, 0.2, 0.1]}
# The chance that the next vehicle is of the same class: through, then turning.
persistence: [0.8, 0.3]
loss: 0.0001
tailAt: [10, 20]
