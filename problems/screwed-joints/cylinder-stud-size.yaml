title: Size of a cylinder cover's studs
difficulty: easy
statement: |
  The cover of a pneumatic forging hammer's cylinder is held by {{n=}} equally spaced studs. Air at {{p=}}
  (gauge) acts on it over the bore, {{D=}}.

  The studs share the load equally and may carry {{sigma_t=}} in tension on their cores. This low figure
  allows for tightening, so add no preload. Choose the smallest coarse thread that will do.
figure: cylinder-stud-size
given:
  D: {label: Bore, unit: mm, range: [200, 500], step: 10}
  p: {label: Air pressure, unit: MPa, range: [0.6, 1.4], step: 0.05}
  n: {label: Number of studs, choices: [8, 10, 12, 16]}
  sigma_t: {label: Allowable tensile stress, unit: MPa, range: [28, 50], step: 2}
require:
  - 16[mm] <= d <= 36[mm]  # smaller studs are easily overtightened
  - 3*d <= pi*(D + 4*d)/n <= 8*d  # room for a spanner, yet close enough to seal
steps:
  F:
    label: Load on the cover
    unit: kN
    formula: pi/4 * D**2 * p
    slips:
      - formula: pi * D**2 * p
        name: used the diameter as the radius
        hint: You have used the diameter as the radius in the area under pressure.
  P:
    label: Load on one stud
    unit: kN
    formula: F/n
    weight: 0.5
    slips:
      - formula: F
        name: did not share the load among the studs
        hint: This is the load on the whole cover. The studs share it.
  dc_min:
    label: Least core diameter
    symbol: d_{c,\min}
    unit: mm
    formula: sqrt(4*P / (pi*sigma_t))
    slips:
      - formula: sqrt(P / (pi*sigma_t))
        name: found the radius
        hint: This is the radius of the core.
  d:
    label: Stud size
    unit: mm
    formula: bolt(dc_min)
    slips:
      - formula: nominal_bolt(dc_min)
        name: compared the nominal diameter, not the core
        hint: It is the thread's core, not its nominal diameter, that must reach the least diameter.
    remark: Studs below M16 are avoided in a tight joint, since a spanner can easily overstrain them.
examples:
  - given: {D: 350 mm, p: 1.25 MPa, n: 12, sigma_t: 33 MPa}
    expect: {P: 10.02201 kN, dc_min: 19.66416 mm, d: 24 mm}
    tolerance: 1e-6
    sheet: {d: 24 mm}
