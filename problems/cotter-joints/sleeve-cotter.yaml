title: Design of a sleeve and cotter joint
statement: |
  The two halves of a tie rod in a roof truss meet in a sleeve. Each has an enlarged end, held by its own
  cotter, and the tie pulls with {{P=}}. All parts are of one steel, allowed {{sigma_t=}} in tension, {{tau=}}
  in shear and {{sigma_c=}} in crushing. Each cotter's thickness is $t = d_2/4$; take the slot's section as a
  rectangle.

  Size the plain rod, $d$, for tension, and its enlarged end, $d_2$, for both tension at the slot and crushing
  by the cotter. Find the crushing stress that results there. Size the sleeve, $d_1$, for tension at the slot
  alone. Then find, from shear, the cotter's mean width $b$ and the lengths $a$ of rod and $c$ of sleeve beyond
  the slot.

  Round $d_2$ and $d_1$ up to convenient whole millimetres and work on with your own sizes. Round nothing else.
figure: sleeve-cotter
given:
  P: {label: Axial pull, unit: kN, range: [30, 160], step: 5}
  sigma_t: {label: Allowable tensile stress, unit: MPa, range: [50, 90], step: 5}
  tau: {label: Allowable shear stress, unit: MPa, range: [0.6*sigma_t, 0.85*sigma_t], step: 5}
  sigma_c: {label: Allowable crushing stress, unit: MPa, range: [1.7*sigma_t, 2.6*sigma_t], step: 10}
steps:
  d_min:
    label: Least rod diameter
    unit: mm
    formula: sqrt(4*P / (pi*sigma_t))
    slips:
      - formula: sqrt(P / (pi*sigma_t))
        name: found the radius
        hint: This is the rod's radius.
      - formula: sqrt(4*P / (pi*tau))
        name: sized the rod for shear
        hint: The rod is in tension, so use the allowable tensile stress.
  d2_tension:
    label: Diameter that the enlarged end needs in tension at the slot
    symbol: d_{2,t}
    unit: mm
    formula: sqrt(P / ((pi/4 - 1/4)*sigma_t))
    asked: false
    remark: The slot takes $d_2 t = d_2^2/4$ out of the round section.
  d2_crush:
    label: Diameter that the enlarged end needs in crushing
    symbol: d_{2,c}
    unit: mm
    formula: sqrt(4*P/sigma_c)
    asked: false
    remark: The cotter bears on the end of the slot, whose area is also $d_2 t = d_2^2/4$.
  d2_min:
    label: Least diameter of the enlarged end, for both tension and crushing
    unit: mm
    formula: max(d2_tension, d2_crush)
    weight: 2
    slips:
      - formula: min(d2_tension, d2_crush)
        name: met only one of tension and crushing
        hint: This is enough for only one of the two failures. Work out both, and see which of them governs.
  d2: {label: Diameter of the enlarged end, unit: mm, formula: adopt(d2_min)}
  t: {label: Cotter thickness, unit: mm, formula: d2/4}
  crush:
    label: Crushing stress between a cotter and its rod
    symbol: \sigma_{c,\mathrm{rod}}
    unit: MPa
    formula: P / (d2*t)
    slips:
      - formula: P / (2*d2*t)
        name: shared the pull between the cotters
        hint: The pull passes through one cotter and then through the other, so each carries all of it.
  d1_min:
    label: Least outside diameter of the sleeve
    unit: mm
    formula: root(pi/4*(x**2 - d2**2) - (x - d2)*t - P/sigma_t, d2, 10*d2)
    remark: The section is a ring, less the slot through both of its walls. This is a quadratic in the diameter.
    slips:
      - formula: sqrt(d2**2 + 4*P/(pi*sigma_t))
        name: did not deduct the slot
        hint: The sleeve is weakest where the slot passes through it.
      - formula: root(pi/4*(x**2 - d2**2) - (x - d2)*t/2 - P/sigma_t, d2, 10*d2)
        name: deducted the slot from one wall
        hint: The slot passes through both walls of the sleeve.
  d1: {label: Outside diameter of the sleeve, unit: mm, formula: adopt(d1_min)}
  b_min:
    label: Least cotter width
    unit: mm
    formula: P / (2*t*tau)
    slips:
      - formula: P / (t*tau)
        name: took the cotter in single shear
        hint: The cotter is held on both sides, and so in double shear.
      - formula: P / (2*t*sigma_t)
        name: used the tensile allowable for shear
        hint: The cotter is sheared across, so use the allowable shear stress.
      - formula: P / (4*t*tau)
        name: shared the pull between the cotters
        hint: The pull passes through one cotter and then through the other, so each carries all of it.
  a_min:
    label: Least length of rod beyond the slot
    unit: mm
    formula: P / (2*d2*tau)
    slips:
      - formula: P / (d2*tau)
        name: took the rod's end in single shear
        hint: The cotter pushes a plug out of the rod's end, and that plug is sheared on both of its sides.
  c_min:
    label: Least length of sleeve beyond the slot
    unit: mm
    formula: P / (2*(d1 - d2)*tau)
    remark: Each of the two walls is $(d_1 - d_2)/2$ thick, and is sheared along both faces of the cotter.
    slips:
      - formula: P / ((d1 - d2)*tau)
        name: took the sleeve's end in single shear
        hint: Each wall of the sleeve is sheared along both faces of the cotter.
      - formula: P / (2*d1*tau)
        name: did not deduct the bore
        hint: The sleeve is hollow, and only its walls are sheared.
caveat: >-
  The method leaves out crushing between the cotters and the sleeve, which would need a much larger sleeve. It
  does not check the cotters in bending either.
examples:
  - given: {P: 60 kN, sigma_t: 60 MPa, tau: 70 MPa, sigma_c: 125 MPa}
    adopted: {d2: 44 mm, d1: 60 mm}
    expect:
      d_min: 35.68248 mm
      d2_min: 43.8178 mm
      d2: 44 mm
      t: 11 mm
      crush: 123.9669 MPa
      d1_min: 58.40351 mm
      d1: 60 mm
      b_min: 38.96104 mm
      a_min: 9.74026 mm
      c_min: 26.78571 mm
    tolerance: 1e-6
    sheet:
      d_min: 35.7 mm
      t: 11 mm
      crush: 124 MPa
      d1_min: 58.4 mm
      b_min: 38.96 mm
      a_min: 9.74 mm
      c_min: 26.78 mm
