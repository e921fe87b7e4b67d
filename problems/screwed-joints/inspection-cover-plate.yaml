title: Cover of an inspection opening
difficulty: hard
statement: |
  A hydraulic accumulator works at {{p=}}. Its inspection opening is a flanged neck of bore {{D=}}, closed by
  a flat cover. Neck, flange and cover are allowed {{sigma_t=}} in tension and in bending.

  **Wall.** Find the least thickness of the neck as a thick cylinder, by Lamé's equation for the greatest hoop
  stress. The foundry casts it {{t=}} thick: use that from here on.

  **Bolts.** The pressure acts on the cover over the bore. The bolts are {{d}}, in holes of diameter {{d1=}},
  and may carry {{sigma_b=}} on their cores, with no preload added. Round their number up to an even one. The
  pitch circle is $1.5d_1$ clear of the outside of the wall all round, and the cover's edge is $1.5d_1$ beyond
  the pitch circle.

  **Cover.** With $P$ the load on the cover and $D_p$ the pitch circle's diameter, take the bending moment
  across a diameter as $0.053PD_p$. It is carried by the section A–A, which passes through two holes.

  **Flange.** Treat it as a cantilever, built in all round the outside of the wall and loaded by $P$ at the
  pitch circle. Round none of the diameters or thicknesses.
figure: inspection-cover-plate
given:
  D: {label: Bore of the opening, unit: mm, range: [100, 200], step: 10}
  p: {label: Pressure, unit: MPa, range: [3, 8], step: 0.5}
  sigma_t: {label: "Allowable stress in the neck, flange and cover", unit: MPa, range: [45, 80], step: 5}
  t:
    label: Wall thickness as cast
    unit: mm
    range: ["max(8[mm], 0.6*p*D/sigma_t)", "max(8[mm], 0.6*p*D/sigma_t) + 5[mm]"]
    step: 2
  d: {label: Bolt size, unit: mm, choices: [16, 20, 24, 30], thread: true}
  d1: {label: Hole diameter, unit: mm, range: ["d + 1[mm]", "d + 2[mm]"], step: 1}
  sigma_b: {label: Allowable stress in the bolts, unit: MPa, range: [40, 70], step: 5}
require:
  - t >= t_min
  - 6 <= n <= 16
  - pi*Dp/n >= 3*d  # room for a spanner
steps:
  t_min:
    label: Least wall thickness
    unit: mm
    formula: (D/2) * (sqrt((sigma_t + p)/(sigma_t - p)) - 1)
    remark: The hoop stress is greatest at the bore. The wall as cast, {{t}}, is thick enough.
    slips:
      - formula: p*D / (2*sigma_t)
        name: treated the neck as a thin cylinder
        hint: This takes the hoop stress as even through the wall. Treat the neck as a thick cylinder.
      - formula: D * (sqrt((sigma_t + p)/(sigma_t - p)) - 1)
        name: used the bore as the radius in Lamé's equation
        hint: You have put in the bore's diameter where its radius belongs.
  P:
    label: Load on the cover
    unit: kN
    formula: pi/4 * D**2 * p
    slips:
      - formula: pi * D**2 * p
        name: used the diameter as the radius
        hint: You have used the diameter as the radius in the area under pressure.
      - formula: pi/4 * (D + 2*t)**2 * p
        name: took the pressure over the outside diameter
        hint: The pressure acts over the bore only, not over the wall.
  dc: {label: Core diameter from the thread table, unit: mm, formula: core(d), asked: false}
  F:
    label: Load that one bolt may carry
    unit: kN
    formula: pi/4 * dc**2 * sigma_b
    slips:
      - formula: pi/4 * d**2 * sigma_b
        name: used the nominal diameter, not the core
        hint: A bolt is weakest at the root of its thread, so take the area of its core.
      - formula: stress_area(d) * sigma_b
        name: used the stress area, not the core
        hint: Here the allowable stress is on the core, which is smaller than the tensile stress area.
      - formula: pi/4 * dc**2 * sigma_t
        name: used the cover's allowable stress for the bolts
        hint: The bolts have their own allowable stress, which is not that of the cover.
  n_min: {label: "Bolts needed, before rounding", formula: P/F, weight: 0.5}
  n:
    label: Number of bolts
    formula: 2*ceil(n_min/2)
    slips:
      - formula: ceil(n_min)
        name: left the count odd
        hint: The number of bolts must be even.
      - formula: 2*floor(n_min/2)
        name: rounded the count down
        hint: Round up. With fewer bolts than are needed, each one is overstressed.
  Dp:
    label: Pitch circle diameter
    unit: mm
    formula: D + 2*t + 3*d1
    weight: 0.5
    slips:
      - formula: D + t + 1.5*d1
        name: added the wall and the margin on one side only
        hint: A diameter crosses the wall and the margin twice, once on each side.
      - formula: D + 2*t + 3*d
        name: set out the circle from the bolt's size
        hint: The margin is reckoned from the diameter of the hole, not from that of the bolt.
  Do:
    label: Outside diameter of the cover
    unit: mm
    formula: Dp + 3*d1
    weight: 0.5
    slips:
      - formula: Dp + 1.5*d1
        name: added the edge margin on one side only
        hint: The cover reaches beyond the pitch circle on both sides.
  M:
    label: Bending moment across the cover's diameter
    unit: N*m
    formula: 0.053*P*Dp
    weight: 0.5
    remark: >-
      On half of the cover, the bolts pull with $P/2$ at $D_p/\pi$ from the diameter. The pressure, taken as
      spread over the pitch circle, pushes with $P/2$ at $2D_p/(3\pi)$. The difference gives the factor 0.053.
    slips:
      - formula: 0.053*P*D
        name: took the moment from the bore
        hint: The rule for the moment uses the pitch circle, not the bore.
  b: {label: Net width of the section A–A, unit: mm, formula: Do - 2*d1, asked: false}
  t1:
    label: Least thickness of the cover
    unit: mm
    formula: sqrt(6*M / (b*sigma_t))
    weight: 1.5
    remark: The section is a rectangle, whose modulus is $bt_1^2/6$.
    slips:
      - formula: sqrt(6*M / (Do*sigma_t))
        name: did not deduct the bolt holes
        hint: The section passes through two bolt holes, which carry nothing.
      - formula: sqrt(6*M / (b*sigma_b))
        name: used the bolts' allowable stress for the cover
        hint: The cover has its own allowable stress, which is not that of the bolts.
  R: {label: Radius of the outside of the wall, unit: mm, formula: D/2 + t, asked: false}
  e: {label: Arm of the bolt load about the flange's root, unit: mm, formula: Dp/2 - R, asked: false}
  t2:
    label: Least thickness of the flange
    unit: mm
    formula: sqrt(6*P*e / (2*pi*R*sigma_t))
    weight: 1.5
    remark: Unrolled, the flange's root is a rectangle $2\pi R$ wide, which carries the moment $Pe$.
    slips:
      - formula: sqrt(6*P*(Dp - D)/2 / (2*pi*R*sigma_t))
        name: measured the flange's arm to the bore
        hint: The flange is built in at the outside of the wall, so the arm ends there and not at the bore.
      - formula: sqrt(6*P*e / (pi*Dp*sigma_t))
        name: took the flange's width round the pitch circle
        hint: The flange bends most at its root, so take the width of the section there.
      - formula: sqrt(6*(P/n)*e / (2*pi*R*sigma_t))
        name: set one bolt's load on the whole flange
        hint: One bolt's load is carried by its own share of the flange, not by the whole ring.
caveat: >-
  Cover and flange are treated as simple beams, with no preload in the bolts. A real pressure vessel is
  designed to a code, which also counts the load that seats the gasket.
examples:
  - given: {D: 120 mm, p: 6 MPa, t: 10 mm, d: 24 mm, d1: 25 mm, sigma_t: 60 MPa, sigma_b: 40 MPa}
    expect:
      t_min: 6.332496 mm
      P: 67.8584 kN
      n_min: 5.231573
      n: 6
      Dp: 215 mm
      Do: 290 mm
      M: 773.2465 N*m
      t1: 17.94954 mm
      t2: 24.05351 mm
    tolerance: 1e-6
    sheet: {P: 67860 N, n_min: 5.23, n: 6, Dp: 215 mm, Do: 290 mm, M: 773265 N*mm, t1: 18 mm}
