# Case 110B of Table 6.5.1 in Taylor's thesis. Rates are per hour, and times are in hours.
title: Two overloaded lanes with turning movements
model: turning-lanes
slices:
  - duration: 1.732
    arrivalRates: {left: 220, straight: 660, right: 220}
    capacities: {left: 500, straight: 1000, right: 250}
