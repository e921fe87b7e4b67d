title: A cottered foundation bolt
difficulty: easy
statement: |
  A bolt that holds down the bed of a stone crusher is pulled with {{P=}}. It is dropped through a hole in the
  foundation, and a cotter is passed through its enlarged lower end, under an anchor plate. Bolt and cotter are
  allowed {{sigma_t=}} in tension, {{tau=}} in shear and {{sigma_c=}} in crushing.

  Size the plain shank, $d$, for tension. Size the enlarged end, $d_1$, for tension at the slot alone. The
  cotter's thickness is $t = d_1/4$; take the slot's section as a rectangle. Size the cotter's width $b$ for
  shear. Then check the slot in crushing, without changing any size.

  Round $d_1$ up to a convenient whole millimetre and work on with your own size. Round nothing else.
figure: cotter-foundation-bolt
given:
  P: {label: Pull on the bolt, unit: kN, range: [30, 150], step: 5}
  sigma_t: {label: Allowable tensile stress, unit: MPa, range: [50, 85], step: 5}
  tau: {label: Allowable shear stress, unit: MPa, range: [0.55*sigma_t, 0.8*sigma_t], step: 5}
  sigma_c: {label: Allowable crushing stress, unit: MPa, range: [1.7*sigma_t, 2.6*sigma_t], step: 10}
steps:
  d_min:
    label: Least shank diameter
    unit: mm
    formula: sqrt(4*P / (pi*sigma_t))
    slips:
      - formula: sqrt(P / (pi*sigma_t))
        name: found the radius
        hint: This is the shank's radius.
      - formula: sqrt(4*P / (pi*tau))
        name: sized the shank for shear
        hint: The shank is in tension, so use the allowable tensile stress.
  d1_min:
    label: Least diameter of the enlarged end
    unit: mm
    formula: sqrt(P / ((pi/4 - 1/4)*sigma_t))
    weight: 2
    remark: The slot takes $d_1 t = d_1^2/4$ out of the round section.
    slips:
      - formula: sqrt(4*P / (pi*sigma_t))
        name: did not deduct the slot
        hint: The end is weakest where the slot passes through it.
      - formula: sqrt(4*P/sigma_c)
        name: sized the end for crushing
        hint: Size the end for tension alone. Crushing is checked afterwards.
  d1: {label: Diameter of the enlarged end, unit: mm, formula: adopt(d1_min)}
  t: {label: Cotter thickness, unit: mm, formula: d1/4}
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
  crush:
    label: Crushing stress in the slot
    symbol: \sigma_{c,\mathrm{slot}}
    unit: MPa
    formula: P / (d1*t)
    weight: 2
    remark: The cotter's edge bears on the bottom of the slot, right across the enlarged end.
    slips:
      - formula: P / (b_min*t)
        name: used the cotter's width as the bearing length
        hint: The cotter's width lies along the pull, so it is not a side of the face that bears.
      - formula: P / (2*d1*t)
        name: counted two bearing faces
        hint: The cotter is sheared on two planes, but it bears on only one face of the slot.
  slot_ok:
    label: Is the crushing stress in the slot within what is allowed?
    unit: yes/no
    formula: crush <= sigma_c
caveat: >-
  The end was sized for tension alone, so it can fail the crushing check, and must then be made larger. The
  verdict covers only that check. The thread, the anchor plate and the concrete were not examined.
examples:
  - given: {P: 50 kN, sigma_t: 80 MPa, tau: 50 MPa, sigma_c: 100 MPa}
    adopted: {d1: 36 mm}
    expect:
      d_min: 28.20948 mm
      d1_min: 34.16658 mm
      d1: 36 mm
      t: 9 mm
      b_min: 55.55556 mm
      crush: 154.321 MPa
      slot_ok: no
    tolerance: 1e-6
    sheet: {d_min: 28.2 mm, d1_min: 34 mm, t: 9 mm, b_min: 55.5 mm}
