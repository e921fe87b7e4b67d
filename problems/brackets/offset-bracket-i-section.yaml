title: Offset bracket with an arm of I-section
difficulty: hard
statement: |
  A rope sheave of a skip hoist hangs from a steel bracket on a column. It pulls with {{W=}}, down and away
  from the column at {{theta=}} from the vertical. Its pin is {{L=}} from the column and {{e=}} below the
  arm's axis, which passes through the centroid of the four bolts. Two bolts are {{L1=}} above the lower edge
  of the back plate and two are {{L2=}} above it. Bolts and arm may carry {{sigma_t=}} in tension.

  1. Choose the smallest coarse thread that will do, by the maximum principal stress on its core. Neglect
     preload and friction, and use this convention. The bolts share both parts of the load equally. The net
     moment is taken about their centroid, on the column's face. It tilts the plate about its lower edge, and
     adds to each bolt a tension proportional to its distance from that edge.
  2. The arm is an I of three equal plates, each $3t$ by $t$, so its area is $9t^2$ and its section modulus
     $10.7t^3$. Find the least $t$ for the direct and bending stresses together, without rounding it. Take
     the bending moment at the column's face, and neglect shear in the arm.
figure: offset-bracket-i-section
given:
  W: {label: Load, unit: kN, range: [10, 32], step: 1}
  theta: {label: Angle of the load from the vertical, unit: deg, choices: [30, 35, 40, 50, 55, 60]}
  L1: {label: Height of the lower bolts above the edge, unit: mm, range: [30, 50], step: 5}
  L2: {label: Height of the upper bolts above the edge, unit: mm, range: [5*L1, 6.5*L1], step: 10}
  L: {label: Distance from the column to the pin, unit: mm, range: [1.2*L2, 1.7*L2], step: 25}
  e: {label: Offset of the pin below the arm's axis, unit: mm, range: [50, 90], step: 5}
  sigma_t: {label: Allowable tensile stress, unit: MPa, range: [70, 120], step: 5}
require:
  - WH*e <= M  # the moment is greater at the column than at the arm's outer end
  - 10[mm] <= d and 1.8*d <= L1 <= 4*d  # the nuts sit on the plate, and do not look lost on it
  - 3.2*t_min <= e  # the eye hangs below the arm
  - 5*t_min + 3*d <= L2 - L1  # the arm clears the nuts
steps:
  WH:
    label: Horizontal part of the load
    unit: kN
    formula: W*sin(theta)
    weight: 0.5
    slips:
      - formula: W*cos(theta)
        name: measured the angle from the horizontal
        hint: The angle is measured from the vertical, so you have found the other part of the load.
  WV:
    label: Vertical part of the load
    unit: kN
    formula: W*cos(theta)
    weight: 0.5
    slips:
      - formula: W*sin(theta)
        name: measured the angle from the horizontal
        hint: The angle is measured from the vertical, so you have found the other part of the load.
  M:
    label: Net moment at the column's face
    unit: N*m
    formula: WV*L - WH*e
    weight: 3
    remark: The horizontal part pulls below the arm's axis, so its moment opposes that of the vertical part.
    slips:
      - formula: WV*L + WH*e
        name: added the two moments
        hint: The horizontal part acts below the arm's axis. Check which way it turns the bracket.
      - formula: WV*L
        name: left out the moment of the horizontal part
        hint: The horizontal part misses the arm's axis, so it has a moment too.
  Wt:
    label: Tension in an upper bolt
    unit: kN
    formula: WH/4 + M*L2 / (2*(L1**2 + L2**2))
    weight: 3
    remark: The first term is the bolt's share of the direct pull, and the second comes from tilting.
    slips:
      - formula: WH/4 + M*L2 / (L1**2 + L2**2)
        name: counted one bolt in each row
        hint: There are two bolts at each distance from the edge.
      - formula: WH/4 + M*L1 / (2*(L1**2 + L2**2))
        name: took a bolt of the row nearer the edge
        hint: This is for a bolt near the tilting edge. Those furthest from it stretch most.
      - formula: WH/4 + M / (2*L2)
        name: left out the row nearer the edge
        hint: The bolts near the tilting edge stretch too, and resist part of the moment.
      - formula: M*L2 / (2*(L1**2 + L2**2))
        name: left out the direct tension
        hint: This is the tension from tilting alone. The horizontal part also pulls directly on the bolts.
  Ws:
    label: Shear force on each bolt
    unit: kN
    formula: WV/4
    asked: false
  Wte:
    label: Equivalent tension in an upper bolt
    unit: kN
    formula: (Wt + sqrt(Wt**2 + 4*Ws**2))/2
    remark: This is the pull that alone would cause the same largest principal stress in the core.
    slips:
      - formula: (Wt + sqrt(Wt**2 + 4*(W/4)**2))/2
        name: took the whole load as shear
        hint: Only the vertical part of the load shears the bolts.
      - formula: sqrt(Wt**2 + 4*Ws**2)/2
        name: found the equivalent shear
        hint: This is the equivalent shear force, and not the equivalent tension.
      - formula: Wt + Ws
        name: added tension and shear directly
        hint: Tension and shear act in different directions and cannot simply be added.
  dc_min:
    label: Least core diameter
    unit: mm
    formula: sqrt(4*Wte / (pi*sigma_t))
    slips:
      - formula: sqrt(Wte / (pi*sigma_t))
        name: found the radius
        hint: This is the radius of the core.
      - formula: sqrt(4*Wt / (pi*sigma_t))
        name: sized the bolt for its tension alone
        hint: The bolt is sheared as well as pulled. Size it for the two combined.
  d:
    label: Bolt size
    unit: mm
    formula: bolt(dc_min)
    slips:
      - formula: nominal_bolt(dc_min)
        name: compared the nominal diameter, not the core
        hint: It is the thread's core, not its nominal diameter, that must reach the least diameter.
  t_min:
    label: Least thickness of the arm's plates
    unit: mm
    formula: root(WH/(9*x**2) + M/(10.7*x**3) - sigma_t, 1[mm], 200[mm])
    weight: 3
    remark: >-
      The direct and bending stresses add in the top flange. The equation is a cubic: start from the
      thickness that bending alone needs, and go a little higher.
    slips:
      - formula: (M / (10.7*sigma_t))**(1/3)
        name: left out the direct stress
        hint: This allows for bending alone. The horizontal part also pulls directly on the arm.
      - formula: root(WH/(9*x**2) + WV*L/(10.7*x**3) - sigma_t, 1[mm], 200[mm])
        name: bent the arm with the vertical part alone
        hint: The offset pull bends the arm too. Use the net moment.
      - formula: root(M/(10.7*x**3) - WH/(9*x**2) - sigma_t, 1[mm], 200[mm])
        name: checked the bottom flange
        hint: The worst fibre is the one in which the direct and the bending stress are both tensile.
caveat: >-
  Sharing the horizontal part equally and taking its moment about the bolts' centroid is a
  textbook convention. Taking every moment about the tilting edge gives the upper bolts a little more
  tension. The arm is sized at its root only, and the back plate is not checked.
examples:
  - given: {W: 10 kN, theta: 60 deg, e: 50 mm, L: 300 mm, L1: 37.5 mm, L2: 212.5 mm, sigma_t: 100 MPa}
    expect:
      WH: 8.660254 kN
      WV: 5 kN
      M: 1066.987 N*m
      Wt: 4.5998 kN
      Wte: 4.91754 kN
      dc_min: 7.912778 mm
      d: 10 mm
      t_min: 10.31155 mm
    tolerance: 1e-6
    sheet:
      WH: 8660 N
      WV: 5000 N
      M: 1067 N*m
      Wt: 4600 N
      Wte: 4920 N
      dc_min: 7.9 mm
      d: 10 mm
      t_min: 10.4 mm
