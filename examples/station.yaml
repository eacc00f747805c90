# Two platforms empty into a footbridge, which leads down the stairs or a ramp to the street.
# Lengths are in metres, and arrivals in people a second.
model: network
title: A station's way out
links:
  - {id: platform-1, length: 20, width: 3, arrivalRate: 2.2}
  - {id: platform-2, length: 20, width: 3, arrivalRate: 0.8}
  - {id: footbridge, length: 15, width: 4}
  # People are slower on stairs.
  - {id: stairs, length: 6, width: 2.5, freeSpeed: 1.0, speedA: 0.5, speedB: 0.2}
  - {id: ramp, length: 25, width: 1.5}
  - {id: street-door, length: 4, width: 4}
routes:
  - {from: platform-1, to: footbridge, share: 1}
  - {from: platform-2, to: footbridge, share: 1}
  - {from: footbridge, to: stairs, share: 0.8}
  - {from: footbridge, to: ramp, share: 0.2}
  - {from: stairs, to: street-door, share: 1}
  - {from: ramp, to: street-door, share: 1}
