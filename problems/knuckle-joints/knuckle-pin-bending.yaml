title: Bending of a loose knuckle pin
statement: |
  Wear has loosened the pin of a knuckle joint in a valve linkage, so that it now bends under the pull
  {{P=}}. The pin's diameter is {{d1=}}. The eye is {{t=}} thick, and each fork leg {{t1=}}, with no gap
  between them.

  Take the load on the pin as uniform across the eye. Across each fork leg take it as triangular, greatest
  at the leg's inner face and zero at its outer face. Find the bending stress at the middle of the pin, and
  the least diameter that would keep it to {{sigma_t=}}. Do not round that diameter.
figure: knuckle-pin-bending
given:
  d1: {label: Pin diameter, unit: mm, range: [20, 60], step: 2}
  t: {label: Thickness of the eye, unit: mm, range: [1.1*d1, 1.4*d1], step: 2}
  t1: {label: Thickness of each fork leg, unit: mm, range: [0.65*d1, 0.85*d1], step: 2}
  P: {label: Axial pull, unit: kN, range: ["30[MPa] * d1**2", "60[MPa] * d1**2"], step: 5}
  sigma_t: {label: Allowable bending stress, unit: MPa, range: [70, 120], step: 5}
steps:
  M:
    label: Bending moment at the middle of the pin
    unit: N*m
    formula: P/2 * (t1/3 + t/4)
    weight: 2
    remark: >-
      On half of the pin, a leg's $P/2$ acts $t_1/3 + t/2$ from the middle, and the eye's $P/2$ acts $t/4$
      from it in the opposite direction.
    slips:
      - formula: P/2 * (t1/2 + t/4)
        name: took the fork's load as uniform
        hint: A triangular load acts a third of the way from its peak, not at the middle of the leg.
      - formula: P/2 * (t1/3 + t/2)
        name: took the eye's load as a point load
        hint: The eye's load is spread, so the half of it on one side reduces the moment at the middle.
      - formula: P * (t1/3 + t/4)
        name: gave one leg the whole pull
        hint: Each fork leg carries half of the pull.
  sigma_b:
    label: Bending stress in the pin
    unit: MPa
    formula: 32*M / (pi*d1**3)
    slips:
      - formula: 16*M / (pi*d1**3)
        name: used the polar section modulus
        hint: You have used the section modulus for torsion. Bending has its own.
  d1_min:
    label: Least pin diameter for bending
    unit: mm
    formula: (32*M / (pi*sigma_t))**(1/3)
    slips:
      - formula: (16*M / (pi*sigma_t))**(1/3)
        name: used the polar section modulus
        hint: You have used the section modulus for torsion. Bending has its own.
examples:
  - given: {P: 150 kN, d1: 52 mm, t: 65 mm, t1: 40 mm, sigma_t: 75 MPa}
    expect: {M: 2218.75 N*m, sigma_b: 160.7306 MPa, d1_min: 67.04233 mm}
    tolerance: 1e-6
