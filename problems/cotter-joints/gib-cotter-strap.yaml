title: Gib and cotter for a strap end
statement: |
  The connecting rod of a slow mill engine has a diameter {{d=}} and pulls with {{P=}}. A strap passes round the
  brasses of its big end, and one gib and a cotter hold both legs of the strap to the rod. The strap is as wide
  as the rod's diameter. It is allowed {{sigma_t=}} in tension, and the gib and cotter {{tau=}} in shear.

  Make the gib and the cotter $t = d/4$ thick. Size the plain part of the strap, $t_1$, for tension. At the slot,
  thicken it to $t_3$, so that it keeps the same area as your plain part. Size the combined width $B$ of gib and
  cotter for shear, and give 55 % of it to the gib and the rest to the cotter.

  Round $t$, $t_1$ and $B$ up to convenient whole millimetres and work on with your own sizes. Round nothing else.
figure: gib-cotter-strap
given:
  d: {label: Rod diameter, unit: mm, range: [50, 110], step: 5}
  sigma_t: {label: Allowable tensile stress, unit: MPa, range: [25, 45], step: 5}
  tau: {label: Allowable shear stress, unit: MPa, range: [0.65*sigma_t, 0.85*sigma_t], step: 2}
  P: {label: Pull in the rod, unit: kN, range: [0.34*sigma_t*d**2, 0.56*sigma_t*d**2], step: 5}
steps:
  t: {label: Thickness of the gib and the cotter, unit: mm, formula: adopt(d/4)}
  t1_min:
    label: Least thickness of the plain strap
    unit: mm
    formula: P / (2*d*sigma_t)
    weight: 2
    slips:
      - formula: P / (d*sigma_t)
        name: counted one leg of the strap
        hint: The strap has two legs, and they share the pull.
      - formula: P / (2*(d - t)*sigma_t)
        name: deducted the slot from the plain strap
        hint: The plain part of the strap has no slot, so its whole width carries the pull.
  t1: {label: Thickness of the plain strap, unit: mm, formula: adopt(t1_min)}
  t3_min:
    label: Least thickness of the strap at the slot
    unit: mm
    formula: t1*d / (d - t)
    weight: 2
    remark: The slot leaves a width of $d - t$, which must give the area $t_1 d$ of the plain leg.
    slips:
      - formula: t1*(d - t) / d
        name: inverted the ratio of the widths
        hint: The slot takes width away, so the strap must be thicker there, not thinner.
      - formula: t1_min*d / (d - t)
        name: matched the least area, not the adopted one
        hint: Match the area of the strap that you adopted, not that of the least strap.
  B_min:
    label: Least width of gib and cotter together
    unit: mm
    formula: P / (2*t*tau)
    weight: 2
    slips:
      - formula: P / (t*tau)
        name: took the gib and cotter in single shear
        hint: The gib and cotter are held on both sides, and so in double shear.
      - formula: P / (2*t*sigma_t)
        name: used the tensile allowable for shear
        hint: The gib and cotter are sheared across, so use the allowable shear stress.
  B: {label: Width of gib and cotter together, unit: mm, formula: adopt(B_min)}
  b1:
    label: Width of the gib
    unit: mm
    formula: 0.55*B
    remark: The gib's heads stop the legs of the strap from spreading as the cotter is driven in.
    slips:
      - formula: 0.45*B
        name: exchanged the gib and the cotter
        hint: The gib takes the larger share.
  b:
    label: Width of the cotter
    unit: mm
    formula: 0.45*B
    slips:
      - formula: 0.55*B
        name: exchanged the gib and the cotter
        hint: The cotter takes the smaller share.
caveat: >-
  Only tension in the strap and shear in the gib and cotter were considered. Crushing at the slots, and the
  lengths of strap and rod beyond them, remain to be checked.
examples:
  - given: {P: 50 kN, d: 75 mm, sigma_t: 25 MPa, tau: 20 MPa}
    adopted: {t: 20 mm, t1: 15 mm, B: 65 mm}
    expect:
      t: 20 mm
      t1_min: 13.33333 mm
      t1: 15 mm
      t3_min: 20.45455 mm
      B_min: 62.5 mm
      B: 65 mm
      b1: 35.75 mm
      b: 29.25 mm
    tolerance: 1e-6
    sheet: {t1_min: 13.3 mm, t3_min: 20.45 mm, B_min: 62.5 mm, b1: 35.75 mm, b: 29.25 mm}
