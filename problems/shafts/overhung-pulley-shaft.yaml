title: A hollow shaft with an overhung pulley
statement: |
  The hollow shaft at the head of a bucket elevator carries a pulley of diameter {{D=}} and weight {{W=}},
  whose middle is {{a=}} outside the centre of the nearer bearing. Both sides of the belt pull vertically
  down, with {{F1=}} and {{F2=}}. The shaft's inside diameter is {{k=}} times its outside diameter.

  The steel yields at {{Syt=}} in tension and at half of that in shear. Size the section at the bearing by the
  maximum shear stress theory, with a factor of safety {{fos=}}. Neglect the shaft's own weight, and do not round
  the diameters to standard sizes.
figure: overhung-pulley-shaft
given:
  F1: {label: Tension in the tight side, unit: kN, range: [2, 5], step: 0.25}
  F2: {label: Tension in the slack side, unit: kN, range: [0.33*F1, 0.5*F1], step: 0.1}
  D: {label: Pulley diameter, unit: mm, range: [400, 900], step: 50}
  W: {label: Weight of the pulley, unit: N, range: ["0.5[N/mm]*D", "0.8[N/mm]*D"], step: 50}
  a: {label: Overhang, unit: mm, range: [150, 350], step: 25}
  k: {label: Inside diameter over outside diameter, range: [0.5, 0.7], step: 0.05}
  Syt: {label: Yield strength in tension, unit: MPa, range: [300, 460], step: 20}
  fos: {label: Factor of safety, symbol: f_s, choices: [2, 2.5, 3, 3.5]}
steps:
  T:
    label: Torque
    unit: N*m
    formula: (F1 - F2)*D/2
    slips:
      - formula: (F1 - F2)*D
        name: used the pulley's diameter as the arm
        hint: The belt's arm is the radius of the pulley, not its diameter.
      - formula: (F1 + F2)*D/2
        name: added the tensions for the torque
        hint: The two sides of the belt turn the pulley in opposite directions.
  M:
    label: Bending moment at the bearing
    unit: N*m
    formula: (F1 + F2 + W)*a
    remark: The overhang is a cantilever, so its moment is greatest at the bearing.
    slips:
      - formula: (F1 + F2)*a
        name: left out the pulley's weight
        hint: The pulley's weight bends the shaft too.
      - formula: (F1 - F2 + W)*a
        name: subtracted the tensions for the pull
        hint: Both sides of the belt pull the shaft the same way.
  Te:
    label: Equivalent torque
    unit: N*m
    formula: hypot(M, T)
    slips:
      - formula: M + T
        name: added the moment to the torque
        hint: Bending gives a normal stress and torsion a shear stress, so the two do not simply add.
  tau:
    label: Allowable shear stress
    unit: MPa
    formula: Syt / (2*fos)
    asked: false
  do:
    label: Least outside diameter
    unit: mm
    formula: (16*Te / (pi*tau*(1 - k**4)))**(1/3)
    slips:
      - formula: (16*Te*fos / (pi*Syt*(1 - k**4)))**(1/3)
        name: used the tensile yield strength for shear
        hint: You have compared a shear stress with the strength in tension. Steel yields sooner in shear.
      - formula: (16*T / (pi*tau*(1 - k**4)))**(1/3)
        name: sized for torsion alone
        hint: This size carries the torque alone. The shaft is bent as well.
      - formula: (16*Te / (pi*tau))**(1/3)
        name: left out the bore
        hint: This is for a solid shaft. Yours is hollow.
  di: {label: Inside diameter, unit: mm, formula: k*do, weight: 0.5}
caveat: >-
  This is a static design against yielding. A turning shaft's bending stress reverses in every revolution, so
  a real design is also checked for fatigue at its keyways and shoulders.
examples:
  - given: {F1: 3 kN, F2: 1 kN, W: 500 N, D: 1000 mm, a: 250 mm, k: 0.6, Syt: 380 MPa, fos: 3}
    expect: {T: 1000 N*m, M: 1125 N*m, do: 51.80889 mm, di: 31.08533 mm}
    tolerance: 1e-6
