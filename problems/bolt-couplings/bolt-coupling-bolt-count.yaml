title: Number of bolts to uprate a coupling
systems: [si, us]
statement: |
  A pump coupling has {{n2=}} fitted bolts on a circle of diameter {{D2=}}. To let it transmit {{T=}}, more
  bolts of the same steel and size, {{d=}}, are to be added on an outer circle of diameter {{D1=}}. The
  bolts are in single shear, and none may carry more than {{tau=}}.

  The flanges are rigid, so a bolt's shear strain is proportional to its distance from the axis. Neglect
  friction, and find the least whole number of bolts on the outer circle. It may be odd.
figure: bolt-coupling-bolt-count
given:
  n2: {label: Number of inner bolts, choices: [4, 6, 8]}
  d:
    label: Bolt diameter
    unit: mm
    choices: [10, 12, 14, 16, 20]
    us: {unit: inch, choices: [0.375, 0.5, 0.625, 0.75]}
  D1:
    label: Diameter of the outer circle
    unit: mm
    range: [20*d, 32*d]
    step: 10
    us: {unit: inch, range: [20*d, 32*d], step: 0.5}
  D2:
    label: Diameter of the inner circle
    unit: mm
    range: [0.55*D1, "min(0.8*D1, D1 - 6*d)"]
    step: 10
    us: {unit: inch, range: [0.55*D1, "min(0.8*D1, D1 - 6*d)"], step: 0.5}
  tau:
    label: Allowable shear stress
    unit: MPa
    range: [40, 80]
    step: 5
    us: {unit: psi, range: [6000, 12000], step: 500}
  T:
    label: Torque required
    unit: kN*m
    range: [3*tau*d**2*D1, 7.5*tau*d**2*D1]
    step: 0.5
    us: {unit: lbf*ft, range: [3*tau*d**2*D1, 7.5*tau*d**2*D1], step: 250}
require:
  - 6 <= n1 <= 16
  - pi*D1/n1 >= 3.5*d  # room for a spanner
steps:
  P1:
    label: Force in an outer bolt
    unit: kN
    us: lbf
    formula: pi/4 * d**2 * tau
    remark: The outer bolts are strained most, so they reach the allowable stress first.
    slips:
      - formula: pi * d**2 * tau
        name: used the bolt's diameter as its radius
        hint: You have used the bolt's diameter as its radius in the area.
      - formula: 2 * pi/4 * d**2 * tau
        name: took the bolts in double shear
        hint: Two flanges meet at one face, so each bolt is cut on one plane only.
  P2:
    label: Force in an inner bolt
    unit: kN
    us: lbf
    formula: P1 * (D2/D1)
    slips:
      - formula: P1
        name: took the inner bolts to the full stress
        hint: The inner bolts are strained less than the outer ones, so they do not reach the allowable stress.
      - formula: P1 * D1/D2
        name: inverted the ratio of the circles
        hint: The ratio is upside down. A bolt nearer the axis carries less.
  n_min:
    label: Outer bolts needed, before rounding
    formula: (T - n2*P2*(D2/2)) / (P1*(D1/2))
    remark: The outer bolts must supply the torque that the inner ones leave over.
    slips:
      - formula: T / (P1*D1/2)
        name: left out the inner bolts
        hint: The inner bolts already carry part of the torque.
      - formula: (T - n2*P2*D2) / (P1*D1)
        name: used the circles' diameters as the arms
        hint: A bolt's arm is the radius of its circle, not the diameter.
  n1:
    label: Number of outer bolts
    formula: ceil(n_min)
    slips:
      - formula: ceil(n_min) - 1
        name: rounded the count down
        hint: Round up. With fewer bolts than are needed, the outer ones are overstressed.
examples:
  - given: {T: 14 kN*m, D1: 400 mm, n2: 6, D2: 300 mm, d: 10 mm, tau: 60 MPa}
    expect: {P1: 4.712389 kN, P2: 3.534292 kN, n_min: 11.47946, n1: 12}
    tolerance: 1e-6
    sheet: {n_min: 11.48, n1: 12}
