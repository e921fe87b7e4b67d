title: Foundation bolts of a pillar crane
statement: |
  A pillar crane in a steel yard lifts {{W=}} at {{e=}} from its axis. Its round base, of diameter {{D=}},
  is held down by {{n=}} bolts, equally spaced on a circle of diameter {{Dp=}}. The bolts may carry
  {{sigma_t=}} in tension, on their cores.

  The base is rigid and tends to tilt about the tangent to its rim, so a bolt's tension is proportional to
  its distance from that edge. The jib slews all round, so one bolt can lie directly opposite the load.
  Neglect preload, the crane's weight and any direct relief of the bolts by the load. Choose the smallest
  coarse thread that will do.
figure: pillar-crane-bolts
given:
  W: {label: Load, unit: kN, range: [30, 120], step: 5}
  e: {label: Distance from the axis to the load, unit: m, range: [3, 6], step: 0.25}
  D: {label: Base diameter, unit: m, range: [1.4, 2.2], step: 0.2}
  Dp: {label: Bolt circle diameter, unit: m, range: ["D - 400[mm]", "D - 200[mm]"], step: 0.1}
  n: {label: Number of bolts, choices: [6, 8, 10, 12]}
  sigma_t: {label: Allowable tensile stress, unit: MPa, range: [60, 110], step: 5}
require:
  - e >= 2*D
  - 16[mm] <= dc_min <= 48[mm]
steps:
  L:
    label: Distance from the load to the tilting edge
    unit: m
    formula: e - D/2
    slips:
      - formula: e
        name: measured the arm to the axis
        hint: The base tilts about its rim and not about its centre.
      - formula: e - Dp/2
        name: measured the arm to the bolt circle
        hint: The base tilts about its rim and not about the nearest bolt.
      - formula: e - D
        name: used the base's diameter as its radius
        hint: The rim is one radius from the axis, not one diameter.
  Wt:
    label: Tension in the worst bolt
    unit: kN
    formula: 2*W*L*(D/2 + Dp/2) / (n*(2*(D/2)**2 + (Dp/2)**2))
    weight: 2
    remark: >-
      With radii $R$ and $r$, the squares of the bolts' distances from the edge add up to
      $n(R^2 + r^2/2)$, and the worst bolt is $R + r$ from it.
    slips:
      - formula: 2*W*L*(D + Dp) / (n*(2*D**2 + Dp**2))
        name: used diameters as radii
        hint: You have put in the diameters of the base and the bolt circle where their radii belong.
      - formula: 2*W*L*(D/2 + Dp/2*cos(pi/n)) / (n*(2*(D/2)**2 + (Dp/2)**2))
        name: set the load between two bolts
        hint: The jib slews, so the worst case has one bolt directly opposite the load.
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
  - given: {W: 100 kN, e: 5 m, D: 2 m, Dp: 1.6 m, n: 8, sigma_t: 100 MPa}
    expect: {L: 4 m, Wt: 68.18182 kN, dc_min: 29.46384 mm, d: 36 mm}
    tolerance: 1e-6
    sheet: {L: 4 m, Wt: 68.18 kN, dc_min: 29.5 mm, d: 36 mm}
