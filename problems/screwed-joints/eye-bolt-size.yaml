title: Size of a lifting eye bolt
difficulty: easy
statement: |
  A gearbox that weighs {{P=}} is lifted by one eye bolt, screwed into its casing above the centre of
  gravity. The sling pulls straight along the bolt's axis. The bolt may carry {{sigma_t=}} in tension on its
  core, a figure that already allows for a snatch of the hoist.

  Neglect preload, and choose the smallest coarse thread that will do.
figure: eye-bolt-size
given:
  P: {label: Load, unit: kN, range: [6, 90], step: 1}
  sigma_t: {label: Allowable tensile stress, unit: MPa, range: [50, 100], step: 5}
steps:
  dc_min:
    label: Least core diameter
    unit: mm
    formula: sqrt(4*P / (pi*sigma_t))
    weight: 2
    remark: The whole load passes through the core, which is the smallest section of the shank.
    slips:
      - formula: sqrt(P / (pi*sigma_t))
        name: found the radius
        hint: This is the radius of the core.
      - formula: sqrt(2*P / (pi*sigma_t))
        name: shared the load between two sections
        hint: The ring has two sides, but there is only one shank, and it carries the whole load.
      - formula: sqrt(P / sigma_t)
        name: took the core as a square
        hint: This is the side of a square with the right area. The core is round.
  d:
    label: Bolt size
    unit: mm
    formula: bolt(dc_min)
    slips:
      - formula: nominal_bolt(dc_min)
        name: compared the nominal diameter, not the core
        hint: It is the thread's core, not its nominal diameter, that must reach the least diameter.
caveat: >-
  Only the shank was sized, and only for an axial pull. A sling that pulls at an angle bends the shank and
  greatly lowers the safe load. The ring and the casing's threads were not checked.
examples:
  - given: {P: 60 kN, sigma_t: 100 MPa}
    expect: {dc_min: 27.63953 mm, d: 33 mm}
    tolerance: 1e-6
    sheet: {dc_min: 27.6 mm, d: 33 mm}
