title: A gear shaft by the ASME code
difficulty: hard
statement: |
  The intermediate shaft of a winch runs in bearings A and D. Spur gears B and C are keyed to it, with pitch
  diameters {{DB=}} and {{DC=}} and a pressure angle {{phi=}}. The distances are {{a=}} from A to B, {{b=}} from
  B to C and {{c=}} from C to D. All the power that enters at B leaves at C.

  The tangential force on B is {{FtB=}} and is vertical; that on C is horizontal. In each plane, one gear's
  tangential force and the other's radial force point the same way. Neglect all weights, and take the bearings
  as simple supports.

  The shaft is solid, of a steel with an ultimate strength {{Sut=}} and a yield strength {{Syt=}}. The ASME code
  allows in shear the lesser of $0.30\,S_\mathrm{yt}$ and $0.18\,S_\mathrm{ut}$, less a quarter where there are
  keyways. Its factors for shock and fatigue are {{Cm=}} for bending and {{Ct=}} for torsion; apply them in the
  equivalent torque only. Find the least diameter by the maximum shear stress theory, then round up to a
  convenient standard size. Give forces and moments as magnitudes.
figure: gear-shaft-asme
given:
  FtB: {label: Tangential force at B, symbol: "F_{t,B}", unit: kN, range: [3, 10], step: 0.2}
  phi: {label: Pressure angle, unit: deg, choices: [20, 25]}
  DB: {label: Pitch diameter of B, unit: mm, range: [300, 600], step: 20}
  DC: {label: Pitch diameter of C, unit: mm, range: [0.5*DB, 0.8*DB], step: 20}
  a: {label: Distance from A to B, unit: mm, range: [150, 350], step: 25}
  b: {label: Distance from B to C, unit: mm, range: [350, 600], step: 50}
  c: {label: Distance from C to D, unit: mm, range: [150, 300], step: 25}
  Sut: {label: Ultimate strength, unit: MPa, range: [560, 800], step: 20}
  Syt: {label: Yield strength, unit: MPa, range: [0.5*Sut, 0.75*Sut], step: 10}
  Cm: {label: Shock and fatigue factor in bending, choices: [1.5, 1.75, 2]}
  Ct: {label: Shock and fatigue factor in torsion, choices: [1, 1.25, 1.5]}
steps:
  tau:
    label: Allowable shear stress
    unit: MPa
    formula: 0.75*min(0.30*Syt, 0.18*Sut)
    slips:
      - formula: min(0.30*Syt, 0.18*Sut)
        name: did not allow for the keyways
        hint: The gears are keyed to the shaft, and the code lowers the stress for that.
      - formula: 0.75*max(0.30*Syt, 0.18*Sut)
        name: took the greater of the code's limits
        hint: Of the code's two limits, the lower one governs.
  T:
    label: Torque between the gears
    unit: N*m
    formula: FtB*DB/2
    slips:
      - formula: FtB*DB
        name: used the pitch diameter as the arm
        hint: The force's arm is the pitch radius, not the diameter.
  FtC:
    label: Tangential force at C
    symbol: F_{t,C}
    unit: kN
    formula: 2*T/DC
    slips:
      - formula: T/DC
        name: used the pitch diameter as the arm
        hint: The force's arm is the pitch radius, not the diameter.
      - formula: FtB*DC/DB
        name: turned the ratio of diameters upside down
        hint: For the same torque, the smaller gear needs the greater force.
  FrB:
    label: Radial force at B
    symbol: F_{r,B}
    unit: kN
    formula: FtB*tan(phi)
    weight: 0.5
    slips:
      - formula: FtB*sin(phi)
        name: took the tangential force as the whole tooth force
        hint: The tangential force is one component of the force on the tooth, not the whole of it.
      - formula: FtB/cos(phi)
        name: gave the whole tooth force
        hint: This is the whole force on the tooth. Only its radial component is wanted.
  FrC:
    label: Radial force at C
    symbol: F_{r,C}
    unit: kN
    formula: FtC*tan(phi)
    weight: 0.5
    slips:
      - formula: FtC*sin(phi)
        name: took the tangential force as the whole tooth force
        hint: The tangential force is one component of the force on the tooth, not the whole of it.
      - formula: FtC/cos(phi)
        name: gave the whole tooth force
        hint: This is the whole force on the tooth. Only its radial component is wanted.
  L: {label: Span between the bearings, unit: mm, formula: a + b + c, asked: false}
  RA_v:
    label: Vertical reaction at A
    unit: kN
    formula: (FtB*(b + c) + FrC*c) / L
    weight: 0.5
    remark: Take moments about D. This plane holds B's tangential force and C's radial force.
    slips:
      - formula: (FtB*a + FrC*(a + b)) / L
        name: swapped the bearings' reactions
        hint: This is the other bearing's reaction. A bearing takes more of a load the nearer it is to it.
      - formula: FtB*(b + c) / L
        name: left out the radial force
        hint: The other gear's radial force lies in this plane too.
  RA_h:
    label: Horizontal reaction at A
    unit: kN
    formula: (FrB*(b + c) + FtC*c) / L
    weight: 0.5
    remark: This plane holds B's radial force and C's tangential force.
    slips:
      - formula: (FrB*a + FtC*(a + b)) / L
        name: swapped the bearings' reactions
        hint: This is the other bearing's reaction. A bearing takes more of a load the nearer it is to it.
      - formula: FtC*c / L
        name: left out the radial force
        hint: The other gear's radial force lies in this plane too.
  RD_v:
    label: Vertical reaction at D
    unit: kN
    formula: (FtB*a + FrC*(a + b)) / L
    weight: 0.5
    slips:
      - formula: (FtB*(b + c) + FrC*c) / L
        name: swapped the bearings' reactions
        hint: This is the other bearing's reaction. A bearing takes more of a load the nearer it is to it.
      - formula: FtB*a / L
        name: left out the radial force
        hint: The other gear's radial force lies in this plane too.
  RD_h:
    label: Horizontal reaction at D
    unit: kN
    formula: (FrB*a + FtC*(a + b)) / L
    weight: 0.5
    slips:
      - formula: (FrB*(b + c) + FtC*c) / L
        name: swapped the bearings' reactions
        hint: This is the other bearing's reaction. A bearing takes more of a load the nearer it is to it.
      - formula: FtC*(a + b) / L
        name: left out the radial force
        hint: The other gear's radial force lies in this plane too.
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
    formula: hypot(Cm*M, Ct*T)
    slips:
      - formula: hypot(M, T)
        name: left out the shock factors
        hint: You have left out the factors for shock and fatigue.
      - formula: hypot(Cm*min(MB, MC), Ct*T)
        name: checked the wrong gear
        hint: Both gears' seats carry the torque, and the bending moment is greater at the other one.
  d_min:
    label: Least diameter
    unit: mm
    formula: (16*Te / (pi*tau))**(1/3)
    slips:
      - formula: (32*Te / (pi*tau))**(1/3)
        name: used the section modulus for bending
        hint: An equivalent torque goes with the polar section modulus, not the one for bending.
  d:
    label: Diameter adopted
    unit: mm
    formula: adopt(d_min)
    sizes: shaft
caveat: >-
  This code is still taught, but has long been withdrawn.
  It covers fatigue and stress concentration only through its broad factors. A gear shaft is also checked
  for deflection, which spoils the contact of the teeth.
examples:
  - given:
      FtB: 4.4 kN
      phi: 20 deg
      DB: 900 mm
      DC: 600 mm
      a: 900 mm
      b: 900 mm
      c: 900 mm
      Sut: 770 MPa
      Syt: 580 MPa
      Cm: 1.5
      Ct: 2
    expect: {tau: 103.95 MPa, T: 1980 N*m, FtC: 6.6 kN, MB: 4465.739 N*m, MC: 5228.997 N*m, d_min: 75.5069 mm}
    tolerance: 1e-6
