title: Stress in a bolt from tightening alone
difficulty: easy
statement: |
  A tap bolt of size {{d=}}, with a coarse thread, holds a cover to the casing of a pump. It has been
  tightened, but carries no working load yet.

  By a workshop rule, tightening sets up an initial tension $q$ for each millimetre of the bolt's nominal
  diameter: 2840 N in a joint that must be fluid-tight, and half of that in any other. For this joint take
  {{q=}}.

  Find the initial tension, and the stress that it causes on the thread's core. Leave out the twist that
  tightening puts in the bolt.
figure: bolt-initial-tension
given:
  d:
    label: Bolt size
    unit: mm
    thread: true
    choices: [10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 45, 48, 52, 56, 60]
  q: {label: Initial tension per unit of size, unit: N/mm, choices: [1420, 2840]}
require:
  - d >= 16[mm] or q < 2000[N/mm]  # small bolts are avoided in fluid-tight joints
steps:
  Pi:
    label: Initial tension
    unit: kN
    formula: q * d
    slips:
      - formula: q * core(d)
        name: put the core diameter in the rule
        hint: The workshop rule goes by the nominal diameter, not by the core.
  dc: {label: Core diameter, unit: mm, formula: core(d), asked: false}
  sigma:
    label: Tensile stress on the core
    unit: MPa
    formula: 4*Pi / (pi*dc**2)
    weight: 2
    remark: >-
      The tension grows with the diameter but the area with its square, so the smaller the bolt, the higher
      this stress. That is why sizes below M16 are avoided in fluid-tight joints.
    slips:
      - formula: 4*Pi / (pi*d**2)
        name: used the nominal diameter's area
        hint: This is the stress in the plain shank. The core is smaller.
      - formula: Pi / stress_area(d)
        name: used the tensile stress area
        hint: You have used the tensile stress area. This problem asks for the stress on the core.
      - formula: Pi / (pi*dc**2)
        name: used the core's diameter as its radius
        hint: You have used the core's diameter as its radius in the area.
caveat: The rule is a rough estimate for a bolt tightened by hand. The true tension varies widely with friction.
examples:
  - given: {d: 24 mm, q: 2840 N/mm}
    expect: {Pi: 68.16 kN, sigma: 210.193 MPa}
    tolerance: 1e-6
    sheet: {Pi: 68160 N, sigma: 210 MPa}
