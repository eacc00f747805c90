# Kilometres and hours. Densities are vehicles per kilometre in one lane.
model: corridor
title: One kilometre of two-lane road
length: 1
lanes: 2
arrivalRate: 2800
freeSpeed: 90
jamDensity: 120
densityA: 20
speedA: 70
densityB: 100
speedB: 15
