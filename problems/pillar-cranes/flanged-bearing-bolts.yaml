title: Bolts of a flanged bearing
statement: |
  A bearing is fixed to a machine frame by a round flange of diameter {{D=}}, with {{n=}} bolts equally
  spaced on a circle of diameter {{Dp=}}. It carries a downward load {{W=}} at {{L=}} from the frame. The
  flange is set so that two bolts share the top position. Dowels take the shear, and the bolts may carry
  {{sigma_t=}} in tension, on their cores.

  The flange is rigid and tends to tilt about the tangent at its lowest point, so a bolt's tension is
  proportional to its distance from that edge. Neglect preload, and choose the smallest coarse thread that
  will do.
figure: flanged-bearing-bolts
given:
  W: {label: Load, unit: kN, range: [40, 400], step: 20}
  D: {label: Flange diameter, unit: mm, range: [350, 700], step: 50}
  Dp: {label: Bolt circle diameter, unit: mm, range: [0.72*D, 0.82*D], step: 10}
  L: {label: Distance from the frame to the load, unit: mm, range: [0.3*D, 0.55*D], step: 25}
  n: {label: Number of bolts, choices: [4, 6, 8]}
  sigma_t: {label: Allowable tensile stress, unit: MPa, range: [50, 100], step: 5}
require:
  - 12[mm] <= dc_min <= 48[mm]
  - 3*d <= D - Dp <= 7*d  # the nuts sit on the flange, and do not look lost on it
steps:
  Wt:
    label: Tension in each of the top bolts
    unit: kN
    formula: 2*W*L*(D/2 + Dp/2*cos(180[deg]/n)) / (n*(2*(D/2)**2 + (Dp/2)**2))
    weight: 3
    remark: >-
      With radii $R$ and $r$, the squares of the bolts' distances from the edge add up to
      $n(R^2 + r^2/2)$. Each top bolt is half a pitch round from the vertical.
    slips:
      - formula: 2*W*L*(D/2 + Dp/2) / (n*(2*(D/2)**2 + (Dp/2)**2))
        name: put one bolt at the top
        hint: No bolt is at the very top. The worst two lie half a pitch to either side of it.
      - formula: 2*W*L*(D + Dp*cos(pi/n)) / (n*(2*D**2 + Dp**2))
        name: used diameters as radii
        hint: You have put in the diameters of the flange and the bolt circle where their radii belong.
  dc_min:
    label: Least core diameter
    unit: mm
    formula: sqrt(4*Wt / (pi*sigma_t))
    slips:
      - formula: sqrt(Wt / (pi*sigma_t))
        name: found the radius
        hint: This is the radius of the core.
  d:
    label: Bolt size
    unit: mm
    formula: bolt(dc_min)
    slips:
      - formula: nominal_bolt(dc_min)
        name: compared the nominal diameter, not the core
        hint: It is the thread's core, not its nominal diameter, that must reach the least diameter.
examples:
  - given: {W: 400 kN, L: 250 mm, D: 650 mm, Dp: 500 mm, n: 4, sigma_t: 60 MPa}
    expect: {Wt: 91.64871 kN, dc_min: 44.10041 mm, d: 52 mm}
    tolerance: 1e-6
    sheet: {Wt: 91643 N, dc_min: 44 mm, d: 52 mm}
