title: Bolts of a clamp coupling
statement: |
  The drive shaft of a bucket elevator carries {{power=}} at {{speed=}}. Its two lengths are joined by a clamp
  coupling: a muff in two halves, drawn together by {{n=}} bolts. Size the shaft for torsion alone, at
  {{tau=}}, and round its diameter $d$ up to a convenient standard size.

  The coupling must drive by friction alone, with a coefficient of {{mu=}}. Take half of the bolts as clamping
  each shaft, and the pressure between muff and shaft as uniform all round, so that the force of those bolts
  balances the pressure on the shaft's projected area.

  The bolts may carry {{sigma_t=}} in tension on their cores. With your own shaft, choose the smallest coarse
  thread that will do.
figure: clamp-coupling
given:
  power: {label: Power, symbol: P, unit: kW, range: [10, 60], step: 2.5}
  speed: {label: Speed, symbol: \omega, unit: rpm, range: [80, 300], step: 10}
  tau: {label: Allowable shear stress in the shaft, unit: MPa, range: [34, 50], step: 2}
  n: {label: Number of bolts, choices: [4, 6, 8]}
  sigma_t: {label: Allowable tensile stress in the bolts, unit: MPa, range: [70, 110], step: 5}
  mu: {label: Coefficient of friction, choices: [0.2, 0.25, 0.3]}
require:
  - 35[mm] <= d_min <= 100[mm]
  - 10[mm] <= db <= 0.38*d  # the bolts must fit beside the shaft
steps:
  T:
    label: Torque
    unit: N*m
    formula: power/speed
    weight: 1.5
    slips:
      - formula: 2*pi*power/speed
        name: used revolutions per second as the angular speed
        hint: The speed must be in radians per second, not in revolutions per second.
      - formula: (2*pi/60)*power/speed
        name: left the speed in rpm
        hint: Turn the speed from revolutions per minute into radians per second.
  d_min:
    label: Least shaft diameter
    unit: mm
    formula: (16*T / (pi*tau))**(1/3)
    weight: 2
    slips:
      - formula: (32*T / (pi*tau))**(1/3)
        name: used the section modulus for bending
        hint: The shaft is twisted, so it is the polar section modulus that counts, not the one for bending.
      - formula: (2*T / (pi*tau))**(1/3)
        name: found the radius
        hint: This is the shaft's radius.
  d: {label: Shaft diameter, unit: mm, formula: adopt(d_min), sizes: shaft}
  Fc:
    label: Clamping force needed on each shaft
    unit: kN
    formula: 2*T / (pi*mu*d)
    weight: 2
    remark: >-
      A pressure $p$ on a length $l$ of shaft needs the clamping force $F_c = pdl$. It acts on the area
      $\pi dl$, so the friction is $\mu\pi F_c$, at the radius $d/2$.
    slips:
      - formula: T / (mu*d)
        name: took the muff as touching along two lines
        hint: The muff presses all round the shaft, not only on two opposite lines.
      - formula: 2*T / (mu*d)
        name: took the clamping force as the normal force
        hint: The pressure acts all round the shaft, so the whole normal force exceeds the clamping force.
      - formula: 2*T / (pi*mu*d_min)
        name: used the unrounded shaft diameter
        hint: The friction acts on the shaft that you adopted.
  Fb:
    label: Tension in one bolt
    unit: kN
    formula: 2*Fc/n
    weight: 0.5
    remark: Each shaft passes on the whole torque, and only $n/2$ bolts clamp it.
    slips:
      - formula: Fc/n
        name: let all the bolts clamp one shaft
        hint: Only half of the bolts clamp each shaft.
  dc_min:
    label: Least core diameter
    symbol: d_{c,\min}
    unit: mm
    formula: sqrt(4*Fb / (pi*sigma_t))
    weight: 1.5
    slips:
      - formula: sqrt(Fb / (pi*sigma_t))
        name: found the radius
        hint: This is the radius of the core.
  db:
    label: Bolt size
    unit: mm
    formula: bolt(dc_min)
    slips:
      - formula: nominal_bolt(dc_min)
        name: compared the nominal diameter, not the core
        hint: It is the thread's core, not its nominal diameter, that must reach the least diameter.
caveat: >-
  These bolts just prevent slip at the stated torque. Friction is uncertain, so a real clamp coupling usually
  has a key as well.
examples:
  - given: {power: 30 kW, speed: 100 rpm, tau: 40 MPa, n: 6, sigma_t: 70 MPa, mu: 0.3}
    adopted: {d: 75 mm}
    expect: {T: 2864.789 N*m, d_min: 71.44978 mm, d: 75 mm, dc_min: 22.16872 mm, db: 27 mm}
    tolerance: 1e-6
    sheet: {T: 2865 N*m, dc_min: 22.2 mm}
