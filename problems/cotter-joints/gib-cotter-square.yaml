title: Gib and cotter joint for square rods
statement: |
  A square draw bar in a mine haulage gear pulls with {{P=}}. Its end lies between the two legs of a strap, as
  wide as the bar, and is held by one gib and a cotter. Because the pull comes in jerks, all parts are allowed
  only {{sigma_t=}} in tension and {{tau=}} in shear, with {{sigma_c=}} in crushing.

  Size the side $s$ of the plain bar for tension, and make the gib and the cotter $t = s/4$ thick. Size their
  combined width $B$ for shear, and the thickness $t_1$ of each leg for tension at the slot. Check the strap in
  crushing, without changing its size. Last, find from shear the lengths $l_1$ of bar and $l_2$ of strap beyond
  the slot.

  Round $s$, $t$ and $t_1$ up to convenient whole millimetres and work on with your own sizes. Round nothing else.
figure: gib-cotter-square
given:
  P: {label: Axial pull, unit: kN, range: [20, 90], step: 2}
  sigma_t: {label: Allowable tensile stress, unit: MPa, range: [20, 40], step: 5}
  tau: {label: Allowable shear stress, unit: MPa, range: [0.65*sigma_t, 0.85*sigma_t], step: 2}
  sigma_c: {label: Allowable crushing stress, unit: MPa, range: [2.3*sigma_t, 3.3*sigma_t], step: 5}
steps:
  side_min:
    label: Least side of the bar
    symbol: s_{\mathrm{min}}
    unit: mm
    formula: sqrt(P/sigma_t)
    slips:
      - formula: sqrt(4*P / (pi*sigma_t))
        name: took the bar as round
        hint: This is the diameter of a round bar. The bar is square.
  side: {label: Side of the bar, symbol: s, unit: mm, formula: adopt(side_min)}
  t: {label: Thickness of the gib and the cotter, unit: mm, formula: adopt(side/4)}
  B_min:
    label: Least width of gib and cotter together
    unit: mm
    formula: P / (2*t*tau)
    slips:
      - formula: P / (t*tau)
        name: took the gib and cotter in single shear
        hint: The gib and cotter are held on both sides, and so in double shear.
      - formula: P / (2*t*sigma_t)
        name: used the tensile allowable for shear
        hint: The gib and cotter are sheared across, so use the allowable shear stress.
  t1_min:
    label: Least thickness of each leg of the strap
    unit: mm
    formula: P / (2*(side - t)*sigma_t)
    weight: 2
    slips:
      - formula: P / (2*side*sigma_t)
        name: did not deduct the slot
        hint: The strap is weakest where the slot passes through it.
      - formula: P / ((side - t)*sigma_t)
        name: counted one leg of the strap
        hint: The strap has two legs, and they share the pull.
  t1: {label: Thickness of each leg of the strap, unit: mm, formula: adopt(t1_min)}
  crush:
    label: Crushing stress in the strap
    symbol: \sigma_{c,\mathrm{strap}}
    unit: MPa
    formula: P / (2*t1*t)
    slips:
      - formula: P / (t1*t)
        name: counted one leg of the strap
        hint: The gib bears on both legs of the strap.
      - formula: P / (side*t)
        name: found the crushing stress in the bar
        hint: This is the crushing stress in the bar's slot. The strap bears over the thickness of its legs.
  strap_ok:
    label: Is the crushing stress in the strap within what is allowed?
    unit: yes/no
    formula: crush <= sigma_c
  l1_min:
    label: Least length of bar beyond the slot
    unit: mm
    formula: P / (2*side*tau)
    slips:
      - formula: P / (side*tau)
        name: took the bar's end in single shear
        hint: The cotter pushes a plug out of the bar's end, and that plug is sheared on both of its sides.
  l2_min:
    label: Least length of strap beyond the slot
    unit: mm
    formula: P / (4*t1*tau)
    remark: Each of the two legs is sheared along both faces of the gib, which makes four planes.
    slips:
      - formula: P / (2*t1*tau)
        name: counted two shear planes in the strap
        hint: There are two legs, and each of them is in double shear.
caveat: >-
  The method leaves out the bar's own slot, where both tension and crushing are higher than in the strap. The
  verdict covers only the crushing of the strap.
examples:
  - given: {P: 35 kN, sigma_t: 20 MPa, tau: 15 MPa, sigma_c: 50 MPa}
    adopted: {side: 42 mm, t: 12 mm, t1: 30 mm}
    expect:
      side_min: 41.833 mm
      side: 42 mm
      t: 12 mm
      B_min: 97.22222 mm
      t1_min: 29.16667 mm
      t1: 30 mm
      crush: 48.61111 MPa
      strap_ok: yes
      l1_min: 27.77778 mm
      l2_min: 19.44444 mm
    tolerance: 1e-6
    sheet:
      side_min: 41.8 mm
      B_min: 97.2 mm
      t1_min: 29.1 mm
      crush: 48.6 MPa
      strap_ok: yes
      l1_min: 27.7 mm
      l2_min: 19.4 mm
