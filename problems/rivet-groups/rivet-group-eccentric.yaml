title: Riveted bracket with an eccentric load
systems: [si, us]
statement: |
  A bracket is riveted to a column by four equal rivets at the corners of a rectangle, {{a=}} wide and
  {{b=}} high. It carries a vertical load {{W=}} in the plane of the joint, {{e=}} from the centroid of the
  rivets. The rivets may carry {{tau=}} in single shear.

  The bracket is rigid, and the rivets share the direct load equally. Find the resultant force on a rivet
  of each side, and the least diameter of the shanks. Do not round it to a standard size.
figure: rivet-group-eccentric
given:
  W:
    label: Load
    unit: kN
    range: [10, 40]
    step: 2.5
    us: {unit: kip, range: [2, 9], step: 0.5}
  a:
    label: Horizontal pitch
    unit: mm
    range: [80, 200]
    step: 20
    us: {unit: inch, range: [3, 8], step: 0.5}
  b:
    label: Vertical pitch
    unit: mm
    range: [0.75*a, 1.5*a]
    step: 20
    us: {unit: inch, range: [0.75*a, 1.5*a], step: 0.5}
  e:
    label: Eccentricity of the load
    unit: mm
    range: [1.25*a, 2.5*a]
    step: 25
    us: {unit: inch, range: [1.25*a, 2.5*a], step: 1}
  tau:
    label: Allowable shear stress
    unit: MPa
    range: [50, 90]
    step: 5
    us: {unit: psi, range: [7000, 13000], step: 500}
require:
  - 8[mm] <= d_min <= 26[mm]
  - min(a, b) >= 3.5*d_min
steps:
  F1:
    label: Primary shear on each rivet
    unit: kN
    us: lbf
    formula: W/4
    slips:
      - formula: W
        name: gave one rivet the whole load
        hint: The rivets share the direct load.
  rho:
    label: Distance from the centroid to a rivet
    unit: mm
    us: inch
    formula: hypot(a, b)/2
    weight: 0.5
    slips:
      - formula: hypot(a, b)
        name: took the whole diagonal
        hint: This is the whole diagonal of the rectangle. The centroid is at its middle.
  F2:
    label: Secondary shear on each rivet
    unit: kN
    us: lbf
    formula: W*e / (4*rho)
    remark: It acts at right angles to the line from the centroid to the rivet.
    slips:
      - formula: W*e / rho
        name: gave one rivet the whole moment
        hint: All four rivets resist the moment together.
      - formula: W*(e - a/2) / (4*rho)
        name: measured the arm to the nearer rivets
        hint: The bracket turns about the centroid of the rivets, so measure the load's arm from there.
  F_max:
    label: Resultant on a rivet on the side of the load
    unit: kN
    us: lbf
    formula: sqrt(F1**2 + F2**2 + F1*F2*a/rho)
    remark: This is the cosine rule. The angle $\theta$ between the two forces has $2\cos\theta = a/\rho$.
    slips:
      - formula: F1 + F2
        name: added the forces without their directions
        hint: The two forces are not parallel. Add them as vectors.
      - formula: hypot(F1, F2)
        name: took the forces to be at right angles
        hint: The two forces are not at right angles. Find the angle between them from the rectangle.
      - formula: sqrt(F1**2 + F2**2 + F1*F2*b/rho)
        name: swapped the sine and the cosine
        hint: You have used the complement of the angle between the two forces.
  F_min:
    label: Resultant on a rivet on the far side
    unit: kN
    us: lbf
    formula: sqrt(F1**2 + F2**2 - F1*F2*a/rho)
    slips:
      - formula: abs(F2 - F1)
        name: subtracted the forces without their directions
        hint: The two forces are not in one line. Combine them as vectors.
  d_min:
    label: Least shank diameter
    unit: mm
    us: inch
    formula: sqrt(4*F_max / (pi*tau))
    slips:
      - formula: sqrt(F_max / (pi*tau))
        name: found the radius
        hint: This is the shank's radius.
      - formula: sqrt(4*F1 / (pi*tau))
        name: sized for the direct load alone
        hint: Size the rivets for the largest resultant, not for the direct load alone.
examples:
  - given: {W: 13.5 kN, e: 250 mm, a: 200 mm, b: 200 mm, tau: 65 MPa}
    expect:
      F1: 3.375 kN
      rho: 141.4214 mm
      F2: 5.966213 kN
      F_max: 8.686938 kN
      F_min: 4.302298 kN
      d_min: 13.04463 mm
    tolerance: 1e-6
    sheet: {F1: 3375 N, rho: 141.4 mm, F2: 5967 N, F_max: 8687 N, F_min: 4303 N}
