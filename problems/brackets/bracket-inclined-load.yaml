title: Wall bracket with an inclined load
difficulty: hard
statement: |
  The tie rod of a conveyor gantry pulls on a steel wall bracket with {{W=}}, down and away from the wall
  at {{theta=}} from the vertical. Its pin is {{L=}} from the wall and {{h=}} above the lower edge of the back
  plate. Two bolts are {{L1=}} above that edge and two are {{L2=}} above it. Bolts and arm may carry
  {{sigma_t=}} in tension.

  1. Choose the smallest coarse thread that will do, by the maximum principal stress on its core. Neglect
     preload and friction, and use this convention. The bolts share both parts of the load equally. The net
     moment is taken about their centroid, on the wall's face. It tilts the plate about its lower edge, and
     adds to each bolt a tension proportional to its distance from that edge.
  2. At its root the arm is a rectangle {{b=}} deep, with its lower face level with the edge. There the
     vertical part of the load has the lever arm {{La=}}. Find the least thickness for the tension in the top
     fibre, without rounding it. Neglect shear in the arm.
figure: bracket-inclined-load
given:
  W: {label: Load, unit: kN, range: [20, 60], step: 2}
  theta: {label: Angle of the load from the vertical, unit: deg, choices: [35, 40, 50, 55, 60, 65]}
  L1: {label: Height of the lower bolts above the edge, unit: mm, range: [45, 70], step: 5}
  L2: {label: Height of the upper bolts above the edge, unit: mm, range: [3*L1, 4.2*L1], step: 10}
  b: {label: Depth of the arm, unit: mm, range: [0.62*L2, 0.78*L2], step: 10}
  h: {label: Height of the pin above the edge, unit: mm, range: [0.68*b, 0.8*b], step: 5}
  L: {label: Distance from the wall to the pin, unit: mm, range: [L2, 1.35*L2], step: 25}
  La: {label: Lever arm at the arm's root, unit: mm, range: ["L - 25[mm]", "L - 20[mm]"], step: 5}
  sigma_t: {label: Allowable tensile stress, unit: MPa, range: [60, 100], step: 5}
require:
  - 10[mm] <= e and 2*WH*e <= WV*L  # the plate tilts firmly about its lower edge
  - 14[mm] <= d <= 27[mm] and 1.8*d <= L1
  - b/10 <= t_min <= b/3.5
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
  e:
    label: Distance of the pin below the bolts' centroid
    unit: mm
    formula: (L1 + L2)/2 - h
    asked: false
  M:
    label: Net tilting moment
    unit: N*m
    formula: WV*L - WH*e
    weight: 2
    remark: The horizontal part pulls below the bolts' centroid, so its moment opposes that of the vertical part.
    slips:
      - formula: WV*L + WH*e
        name: added the two moments
        hint: The horizontal part acts below the bolts' centroid. Check which way it turns the bracket.
      - formula: WV*L
        name: left out the moment of the horizontal part
        hint: The horizontal part misses the bolts' centroid, so it has a moment too.
      - formula: WV*L + WH*h
        name: took the moment about the edge
        hint: In this convention the moment is taken about the bolts' centroid, and not about the edge.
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
  Ma:
    label: Bending moment at the arm's root
    unit: N*m
    formula: WV*La + WH*(h - b/2)
    weight: 1.5
    remark: The pin is above the centroid of the arm's section, so here both parts stretch the top fibre.
    slips:
      - formula: WV*La
        name: left out the moment of the horizontal part
        hint: The horizontal part misses the centroid of the arm's section, so it bends the arm too.
      - formula: WV*La - WH*(h - b/2)
        name: subtracted the moment of the horizontal part
        hint: The pin is above the centroid of the arm's section. Check which fibre its pull stretches.
      - formula: WV*L + WH*(h - b/2)
        name: took the lever arm to the wall
        hint: The arm's root is at the front of the back plate, and has a lever arm of its own.
  t_min:
    label: Least thickness of the arm
    unit: mm
    formula: (WH*b + 6*Ma) / (sigma_t*b**2)
    weight: 2
    remark: >-
      At a thickness $t$, the top fibre carries the direct stress $W_H/(tb)$ and the bending stress
      $6M_a/(tb^2)$. Together they may reach $\sigma_t$.
    slips:
      - formula: 6*Ma / (b**2*sigma_t)
        name: left out the direct stress
        hint: This allows for bending alone. The horizontal part also pulls directly on the arm.
      - formula: (6*Ma/b**2 - WH/b) / sigma_t
        name: checked the bottom fibre
        hint: In the top fibre the direct and the bending stress are both tensile.
      - formula: (WH/b + 6*M/b**2) / sigma_t
        name: used the bolts' moment for the arm
        hint: The arm bends about the centroid of its own section, and not about that of the bolts.
caveat: >-
  Sharing the horizontal part equally and taking its moment about the bolts' centroid is a
  textbook convention. Taking every moment about the tilting edge gives the upper bolts a little more
  tension. The arm is sized at its root only, and the back plate is not checked.
examples:
  - given:
      W: 40 kN
      theta: 60 deg
      h: 100 mm
      L: 175 mm
      La: 200 mm
      L1: 60 mm
      L2: 180 mm
      b: 130 mm
      sigma_t: 70 MPa
    expect:
      WH: 34.64102 kN
      WV: 20 kN
      M: 2807.18 N*m
      Wt: 15.6782 kN
      Wte: 17.13703 kN
      dc_min: 17.65525 mm
      d: 22 mm
      t_min: 30.2434 mm
    tolerance: 1e-6
    sheet:
      WH: 34.64 kN
      WV: 20 kN
      M: 2807.2 N*m
      Wt: 15680 N
      Wte: 17140 N
      dc_min: 17.65 mm
      d: 22 mm
      t_min: 30.2 mm
