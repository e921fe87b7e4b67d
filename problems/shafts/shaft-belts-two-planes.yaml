title: A countershaft with belts in two planes
difficulty: hard
statement: |
  A countershaft in a sawmill runs in bearings A and D, and carries pulleys B and C of diameters {{DB=}} and
  {{DC=}}. The distances are {{a=}} from A to B, {{b=}} from B to C and {{c=}} from C to D. All the power that
  enters at B leaves at C.

  The belt on B pulls vertically down, with {{F1=}} in its tight side and $F_2$ in its slack side. The belt on
  C pulls horizontally, with $F_3$ and $F_4$. Each wraps 180° and is about to slip, with a coefficient of
  friction {{mu=}}. Neglect centrifugal tension and all weights, and take the bearings as simple supports.

  The shaft is solid, of a steel that yields at {{Syt=}} in tension and at half of that in shear. Find its least
  diameter by the maximum shear stress theory with a factor of safety {{fos=}}, then round up to a convenient
  standard size. Give forces and moments as magnitudes.
figure: shaft-belts-two-planes
given:
  F1: {label: Tension in the tight side at B, unit: kN, range: [1.5, 4], step: 0.25}
  mu: {label: Coefficient of friction, range: [0.24, 0.36], step: 0.02}
  DB: {label: Diameter of pulley B, unit: mm, range: [300, 600], step: 50}
  DC: {label: Diameter of pulley C, unit: mm, range: [250, 600], step: 50}
  a: {label: Distance from A to B, unit: mm, range: [200, 400], step: 50}
  b: {label: Distance from B to C, unit: mm, range: [400, 800], step: 50}
  c: {label: Distance from C to D, unit: mm, range: [200, 400], step: 50}
  Syt: {label: Yield strength in tension, unit: MPa, range: [300, 460], step: 20}
  fos: {label: Factor of safety, symbol: f_s, choices: [2, 2.5, 3, 3.5]}
require:
  - DB != DC
  - DB <= 2*DC
steps:
  F2:
    label: Tension in the slack side at B
    unit: kN
    formula: F1/exp(mu*pi)
    remark: The belt is about to slip, and its wrap is $\pi$ radians.
    slips:
      - formula: F1*exp(mu*pi)
        name: turned the tension ratio upside down
        hint: The slack side must carry less than the tight side.
      - formula: F1/exp(2*mu*pi)
        name: took a full turn of wrap
        hint: The belt touches only half of the pulley.
  T:
    label: Torque between the pulleys
    unit: N*m
    formula: (F1 - F2)*DB/2
    slips:
      - formula: (F1 - F2)*DB
        name: used the pulley's diameter as the arm
        hint: The belt's arm is the radius of the pulley, not its diameter.
      - formula: (F1 + F2)*DB/2
        name: added the tensions for the torque
        hint: The two sides of the belt turn the pulley in opposite directions.
  FB:
    label: Pull of the belt on the shaft at B
    unit: kN
    formula: F1 + F2
    weight: 0.5
    slips:
      - formula: F1 - F2
        name: subtracted the tensions for the pull
        hint: Both sides of the belt pull the shaft the same way.
  FC:
    label: Pull of the belt on the shaft at C
    unit: kN
    formula: FB*DB/DC
    remark: >-
      Both belts have the same ratio of tensions and carry the same torque, so their tensions are inversely
      proportional to the pulleys' diameters.
    slips:
      - formula: FB*DC/DB
        name: turned the ratio of diameters upside down
        hint: For the same torque, the smaller pulley needs the greater tensions.
      - formula: 2*T/DC
        name: subtracted the tensions for the pull
        hint: This is the difference between the tensions at C. Both sides pull the shaft the same way.
  L: {label: Span between the bearings, unit: mm, formula: a + b + c, asked: false}
  RA_v:
    label: Vertical reaction at A
    unit: kN
    formula: FB*(b + c) / L
    weight: 0.5
    remark: Take moments about D. Only the belt on B acts in the vertical plane.
    slips:
      - formula: FB*a / L
        name: swapped the bearings' reactions
        hint: This is the other bearing's reaction. A bearing takes more of a load the nearer it is to it.
  RA_h:
    label: Horizontal reaction at A
    unit: kN
    formula: FC*c / L
    weight: 0.5
    remark: Only the belt on C acts in the horizontal plane.
    slips:
      - formula: FC*(a + b) / L
        name: swapped the bearings' reactions
        hint: This is the other bearing's reaction. A bearing takes more of a load the nearer it is to it.
  RD_v:
    label: Vertical reaction at D
    unit: kN
    formula: FB*a / L
    weight: 0.5
    slips:
      - formula: FB*(b + c) / L
        name: swapped the bearings' reactions
        hint: This is the other bearing's reaction. A bearing takes more of a load the nearer it is to it.
  RD_h:
    label: Horizontal reaction at D
    unit: kN
    formula: FC*(a + b) / L
    weight: 0.5
    slips:
      - formula: FC*c / L
        name: swapped the bearings' reactions
        hint: This is the other bearing's reaction. A bearing takes more of a load the nearer it is to it.
  MB_v: {label: Moment at B in the vertical plane, unit: N*m, formula: RA_v*a, asked: false}
  MB_h: {label: Moment at B in the horizontal plane, unit: N*m, formula: RA_h*a, asked: false}
  MC_v: {label: Moment at C in the vertical plane, unit: N*m, formula: RD_v*c, asked: false}
  MC_h: {label: Moment at C in the horizontal plane, unit: N*m, formula: RD_h*c, asked: false}
  MB:
    label: Resultant bending moment at B
    unit: N*m
    formula: hypot(MB_v, MB_h)
    weight: 2
    slips:
      - formula: MB_v + MB_h
        name: added the two planes' moments
        hint: The two planes are at right angles, so their moments combine as vectors.
      - formula: max(MB_v, MB_h)
        name: took one plane only
        hint: This is the moment in one plane. The shaft is bent in the other plane too.
  MC:
    label: Resultant bending moment at C
    unit: N*m
    formula: hypot(MC_v, MC_h)
    weight: 2
    slips:
      - formula: MC_v + MC_h
        name: added the two planes' moments
        hint: The two planes are at right angles, so their moments combine as vectors.
      - formula: max(MC_v, MC_h)
        name: took one plane only
        hint: This is the moment in one plane. The shaft is bent in the other plane too.
  M:
    label: Greatest bending moment
    unit: N*m
    formula: max(MB, MC)
    asked: false
    remark: Both diagrams are straight between the loads, so their resultant is greatest at B or at C.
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
  d_min:
    label: Least diameter
    unit: mm
    formula: (16*Te / (pi*tau))**(1/3)
    slips:
      - formula: (16*Te*fos / (pi*Syt))**(1/3)
        name: used the tensile yield strength for shear
        hint: You have compared a shear stress with the strength in tension. Steel yields sooner in shear.
      - formula: (16*T / (pi*tau))**(1/3)
        name: sized for torsion alone
        hint: This size carries the torque alone. The shaft is bent as well.
  d:
    label: Diameter adopted
    unit: mm
    formula: adopt(d_min)
    sizes: shaft
caveat: >-
  This is a static design against yielding. A turning shaft's bending stress reverses in every revolution, so
  a real design is also checked for fatigue at its keyways and shoulders.
examples:
  - given:
      F1: 2.5 kN
      mu: 0.24
      DB: 500 mm
      DC: 250 mm
      a: 200 mm
      b: 800 mm
      c: 200 mm
      Syt: 400 MPa
      fos: 3
    expect:
      F2: 1.176223 kN
      T: 330.9442 N*m
      FB: 3.676223 kN
      FC: 7.352446 kN
      MB: 659.9022 N*m
      MC: 1231.519 N*m
      d_min: 46.01307 mm
    tolerance: 1e-6
