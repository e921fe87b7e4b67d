title: A line shaft with two heavy pulleys
difficulty: hard
statement: |
  A line shaft in a flour mill runs at {{speed}} in bearings A and B. It takes in {{power=}} at pulley 1 and
  gives all of it out at pulley 2. Pulley 1 has a diameter {{D1=}} and a mass {{m1=}}; pulley 2 has {{D2=}} and
  {{m2=}}. The distances are {{a=}} from A to pulley 1, {{b=}} between the pulleys and {{c=}} from pulley 2 to B.

  Both belts pull vertically down, and in each the tight side carries {{ratio=}} times the tension of the slack
  side. Take $g$ as 9.81 m/s², neglect the shaft's own weight and treat the bearings as simple supports.

  The shaft is solid, of a steel that yields at {{Syt=}} in tension and at half of that in shear, with a shear
  modulus {{G=}}. Find its least diameter for strength, by the maximum shear stress theory with a factor of
  safety {{fos=}}, and for a twist of no more than {{twist=}}. Then adopt a diameter that meets both, rounding up
  to a convenient standard size.
figure: shaft-belts-one-plane
given:
  power: {label: Power, symbol: P, unit: kW, choices: [4, 5.5, 7.5, 11, 15, 18.5]}
  speed: {label: Speed, symbol: \omega, unit: rpm, range: [240, 600], step: 20}
  ratio: {label: Tight side's tension over slack side's, symbol: r, choices: [2, 2.25, 2.5, 2.75, 3]}
  D1: {label: Diameter of pulley 1, unit: mm, range: [250, 600], step: 50}
  D2: {label: Diameter of pulley 2, unit: mm, range: [250, 600], step: 50}
  m1: {label: Mass of pulley 1, unit: kg, range: ["130[kg/m**2]*D1**2", "200[kg/m**2]*D1**2"], step: 2}
  m2: {label: Mass of pulley 2, unit: kg, range: ["130[kg/m**2]*D2**2", "200[kg/m**2]*D2**2"], step: 2}
  a: {label: Distance from A to pulley 1, unit: mm, range: [200, 400], step: 50}
  b: {label: Distance between the pulleys, unit: mm, range: [450, 800], step: 50}
  c: {label: Distance from pulley 2 to B, unit: mm, range: [200, 400], step: 50}
  Syt: {label: Yield strength in tension, unit: MPa, range: [300, 460], step: 20}
  fos: {label: Factor of safety, symbol: f_s, choices: [2, 2.5, 3, 3.5]}
  twist: {label: Allowable twist, symbol: \theta_a, unit: deg/m, choices: [0.25, 0.4, 0.5, 0.75, 1]}
  G: {label: Shear modulus, unit: GPa, choices: [79, 80, 82]}
require:
  - D1 != D2
  - max(D1, D2) <= 2*min(D1, D2)
  - ratio*max(S1, S2) <= 5[kN]  # what a flat belt can carry
steps:
  T:
    label: Torque
    unit: N*m
    formula: power/speed
    slips:
      - formula: power/speed * 2*pi/60
        name: took rev/min as rad/s
        hint: The speed is in revolutions a minute. Turn it into radians a second first.
      - formula: 2*pi*power/speed
        name: took rev/s as rad/s
        hint: You have used revolutions a second. The torque needs the speed in radians a second.
  S1:
    label: Tension in the slack side at pulley 1
    unit: kN
    formula: 2*T / (D1*(ratio - 1))
    asked: false
    remark: The tight side carries $r$ times as much, and the difference between the two gives the torque.
  W1:
    label: Whole downward load at pulley 1
    unit: kN
    formula: (ratio + 1)*S1 + m1*9.81[m/s**2]
    weight: 1.5
    slips:
      - formula: (ratio + 1)*S1
        name: left out the pulley's weight
        hint: The pulley's weight bends the shaft too.
      - formula: 2*T/D1 + m1*9.81[m/s**2]
        name: subtracted the tensions for the pull
        hint: You have used the difference between the tensions. Both sides pull the shaft the same way.
      - formula: (ratio + 1)*S1/2 + m1*9.81[m/s**2]
        name: used the pulley's diameter as the arm
        hint: The belt's arm is the radius of the pulley, not its diameter.
  S2:
    label: Tension in the slack side at pulley 2
    unit: kN
    formula: 2*T / (D2*(ratio - 1))
    asked: false
  W2:
    label: Whole downward load at pulley 2
    unit: kN
    formula: (ratio + 1)*S2 + m2*9.81[m/s**2]
    weight: 1.5
    slips:
      - formula: (ratio + 1)*S2
        name: left out the pulley's weight
        hint: The pulley's weight bends the shaft too.
      - formula: 2*T/D2 + m2*9.81[m/s**2]
        name: subtracted the tensions for the pull
        hint: You have used the difference between the tensions. Both sides pull the shaft the same way.
      - formula: (ratio + 1)*S2/2 + m2*9.81[m/s**2]
        name: used the pulley's diameter as the arm
        hint: The belt's arm is the radius of the pulley, not its diameter.
  L: {label: Span between the bearings, unit: mm, formula: a + b + c, asked: false}
  RA:
    label: Reaction at A
    unit: kN
    formula: (W1*(b + c) + W2*c) / L
    weight: 0.5
    remark: Take moments about B.
    slips:
      - formula: (W1*a + W2*(a + b)) / L
        name: swapped the bearings' reactions
        hint: This is the other bearing's reaction. A bearing takes more of a load the nearer it is to it.
  RB:
    label: Reaction at B
    unit: kN
    formula: (W1*a + W2*(a + b)) / L
    weight: 0.5
    slips:
      - formula: (W1*(b + c) + W2*c) / L
        name: swapped the bearings' reactions
        hint: This is the other bearing's reaction. A bearing takes more of a load the nearer it is to it.
  M1: {label: Bending moment at pulley 1, unit: N*m, formula: RA*a, asked: false}
  M2: {label: Bending moment at pulley 2, unit: N*m, formula: RB*c, asked: false}
  M:
    label: Greatest bending moment
    unit: N*m
    formula: max(M1, M2)
    weight: 1.5
    slips:
      - formula: min(M1, M2)
        name: checked the wrong pulley
        hint: This is the moment at one pulley. It is greater at the other.
      - formula: M1 + M2
        name: added the moments at the two pulleys
        hint: The moments at the two pulleys act on different sections, so they do not add.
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
  d_strength:
    label: Least diameter for strength
    unit: mm
    formula: (16*Te / (pi*tau))**(1/3)
    slips:
      - formula: (16*Te*fos / (pi*Syt))**(1/3)
        name: used the tensile yield strength for shear
        hint: You have compared a shear stress with the strength in tension. Steel yields sooner in shear.
      - formula: (16*T / (pi*tau))**(1/3)
        name: sized for torsion alone
        hint: This size carries the torque alone. The shaft is bent as well.
  d_rigidity:
    label: Least diameter for rigidity
    unit: mm
    formula: (32*T / (pi*G*twist))**(1/4)
    weight: 2
    remark: The twist of a unit length is $T/(GJ)$ in radians, which fixes the least polar second moment $J$.
    slips:
      - formula: (32*T / (180*G*twist))**(1/4)
        name: left the twist in degrees
        hint: The torsion equation needs the twist in radians.
      - formula: (64*T / (pi*G*twist))**(1/4)
        name: used the second moment about a diameter
        hint: Twist depends on the polar second moment, not on the one about a diameter.
      - formula: (32*T / (1000*pi*G*twist))**(1/4)
        name: took the twist as per millimetre
        hint: The twist is allowed over a metre of shaft, not over a millimetre.
  d:
    label: Diameter adopted
    unit: mm
    formula: adopt(max(d_strength, d_rigidity))
    sizes: shaft
    slips:
      - formula: adopt(min(d_strength, d_rigidity))
        name: adopted the smaller diameter
        hint: The shaft has to meet both limits, and this size meets only the easier one.
caveat: >-
  This is a static design against yielding. A turning shaft's bending stress reverses in every revolution, so
  a real design is also checked for fatigue at its keyways and shoulders.
examples:
  - given:
      power: 7.5 kW
      speed: 360 rpm
      ratio: 2.5
      D1: 250 mm
      D2: 500 mm
      m1: 10 kg
      m2: 30 kg
      a: 250 mm
      b: 500 mm
      c: 250 mm
      Syt: 380 MPa
      fos: 3
      twist: 0.5 deg/m
      G: 79.3 GPa
    expect:
      T: 198.9437 N*m
      W1: 3.811715 kN
      W2: 2.151108 kN
      M: 849.1409 N*m
      d_strength: 41.2389 mm
      d_rigidity: 41.36685 mm
    tolerance: 1e-6
