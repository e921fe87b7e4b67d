title: Stays of a flat boiler plate
difficulty: easy
statement: |
  The flat end plate of a shell boiler is tied back by screwed bar stays, set in rows at a pitch of {{a=}}
  across and {{b=}} up. The steam is at {{p=}} (gauge), and the stays may carry {{sigma_t=}} in tension on
  their cores.

  Each stay holds the shaded part of the plate, which reaches halfway to its neighbours. Make no deduction for
  the stay's own section, and neglect preload and the plate's stiffness. Choose the smallest coarse thread that
  will do.
figure: boiler-stay
given:
  a: {label: Horizontal pitch, unit: mm, range: [200, 400], step: 10}
  b: {label: Vertical pitch, unit: mm, range: [0.7*a, a], step: 10}
  p: {label: Steam pressure, unit: MPa, range: [0.6, 1.4], step: 0.05}
  sigma_t: {label: Allowable tensile stress, unit: MPa, range: [48, 70], step: 2}
require:
  - 20[mm] <= dc_min <= 52[mm]
steps:
  P:
    label: Load on one stay
    unit: kN
    formula: p*a*b
    remark: Half a pitch on each side of the stay makes one whole pitch each way.
    slips:
      - formula: p*a*b/4
        name: shared one panel among four stays
        hint: Four stays do share each panel, but every stay is at the corner of four panels.
      - formula: p*pi/4*a*b
        name: took the stay's area as round
        hint: The stays must hold the whole plate between them, so each one's share is a rectangle.
      - formula: 4*p*a*b
        name: took the area out to the next stays
        hint: A stay holds the plate only halfway to its neighbours.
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
    label: Stay size
    unit: mm
    formula: bolt(dc_min)
    slips:
      - formula: nominal_bolt(dc_min)
        name: compared the nominal diameter, not the core
        hint: It is the thread's core, not its nominal diameter, that must reach the least diameter.
examples:
  - given: {a: 350 mm, b: 350 mm, p: 0.84 MPa, sigma_t: 56 MPa}
    expect: {P: 102.9 kN, dc_min: 48.36918 mm, d: 56 mm}
    tolerance: 1e-6
    sheet: {P: 102900 N, dc_min: 48.36 mm, d: 56 mm}
