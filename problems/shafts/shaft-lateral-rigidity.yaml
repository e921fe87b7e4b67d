title: A shaft sized for deflection
statement: |
  A solid steel shaft in a gear-cutting machine runs in two self-aligning bearings, {{L=}} apart. A gear at
  mid-span loads it with {{W=}}, at right angles to the axis. To keep the teeth in proper mesh, the shaft may
  deflect there by no more than {{delta=}}. Young's modulus is {{E=}}.

  Take the shaft as a uniform, simply supported beam, and neglect its own weight. Find the least diameter and
  round it up to a convenient standard size $d$. Then find the greatest bending stress at your own size.
figure: shaft-lateral-rigidity
given:
  W: {label: Load, unit: kN, range: [1.5, 8], step: 0.25}
  L: {label: Span, unit: mm, range: [400, 1000], step: 50}
  E: {label: Young's modulus, unit: GPa, choices: [200, 205, 210]}
  delta: {label: Allowable deflection, unit: mm, range: [L/6000, L/2000], step: 0.05}
require:
  - L >= 8*d_min  # slender enough to leave out the deflection by shear
steps:
  I_min:
    label: Least second moment of area
    unit: mm**4
    formula: W*L**3 / (48*E*delta)
    weight: 3
    slips:
      - formula: W*L**3 / (3*E*delta)
        name: took the shaft as a cantilever
        hint: This is for a cantilever. The shaft is supported at both ends.
      - formula: W*L**3 / (192*E*delta)
        name: took the ends as built in
        hint: Self-aligning bearings let the shaft's ends tilt, so the ends are not built in.
      - formula: 5*W*L**3 / (384*E*delta)
        name: spread the load along the span
        hint: The load acts at one point and is not spread along the span.
  d_min:
    label: Least diameter
    unit: mm
    formula: (64*I_min/pi)**(1/4)
    slips:
      - formula: (32*I_min/pi)**(1/4)
        name: used the polar second moment
        hint: Bending needs the second moment about a diameter, not the polar one.
      - formula: (4*I_min/pi)**(1/4)
        name: found the radius
        hint: This is the shaft's radius.
  d:
    label: Diameter adopted
    unit: mm
    formula: adopt(d_min)
    sizes: shaft
  M: {label: Bending moment at mid-span, unit: N*m, formula: W*L/4, asked: false}
  sigma:
    label: Greatest bending stress
    unit: MPa
    formula: 32*M / (pi*d**3)
    remark: A shaft that is stiff enough for its gears is usually far from its limit in stress.
    slips:
      - formula: 16*M / (pi*d**3)
        name: used the polar section modulus
        hint: You have used the polar section modulus, or only half of the moment at mid-span.
      - formula: 16*W*L / (pi*d**3)
        name: gave one bearing the whole load
        hint: Each bearing takes only half of the load, so the moment is less than you have it.
      - formula: 32*M / (pi*d_min**3)
        name: used the least diameter
        hint: Use the diameter that you adopted, not the least one.
examples:
  - given: {W: 4 kN, L: 800 mm, E: 200 GPa, delta: 0.25 mm}
    adopted: {d: 65 mm}
    expect: {I_min: 853333.3 mm**4, d_min: 64.57095 mm, d: 65 mm, sigma: 29.67222 MPa}
    tolerance: 1e-6
