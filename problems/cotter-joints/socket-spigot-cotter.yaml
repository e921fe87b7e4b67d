title: Design of a socket and spigot cotter joint
difficulty: hard
statement: |
  Two lengths of the rod of a deep-well pump are joined by a socket, a spigot and a cotter. The rod pulls and
  pushes in turn with {{P=}}. All parts are of one steel, allowed {{sigma_t=}} in tension and in bending,
  {{tau=}} in shear and {{sigma_c=}} in crushing. The cotter's thickness is $t = d_2/4$.

  Find each size from the failure listed. Round $d_2$ and $d_4$ up to convenient whole millimetres and work
  on with your own sizes. Round nothing else.

  | Size | Must prevent |
  |---|---|
  | Rod, $d$ | Tearing |
  | Spigot, $d_2$ | Tearing at the slot, and crushing by the cotter |
  | Socket, $d_1$ | Tearing at the slot |
  | Socket collar, $d_4$ | Crushing by the cotter |
  | Socket collar, $c$ | Shearing out by the cotter |
  | Spigot's end, $a$ | Shearing out by the cotter |
  | Spigot collar, $d_3$ | Crushing against the socket, on the push |
  | Spigot collar, $t_1$ | Shearing off the spigot, on the push |
  | Cotter's mean width, $b$ | Shearing, and bending |

  Take the slot's section as a rectangle. For bending, the spigot loads the cotter evenly; on each side the
  socket collar's load is triangular, greatest at the bore and zero at the rim.
figure: socket-spigot-cotter
given:
  P: {label: Axial load, unit: kN, range: [20, 120], step: 2}
  sigma_t: {label: Allowable tensile stress, unit: MPa, range: [45, 80], step: 5}
  tau: {label: Allowable shear stress, unit: MPa, range: [0.52*sigma_t, 0.8*sigma_t], step: 5}
  sigma_c: {label: Allowable crushing stress, unit: MPa, range: [1.7*sigma_t, 2.6*sigma_t], step: 10}
steps:
  d_min:
    label: Least rod diameter
    unit: mm
    formula: sqrt(4*P / (pi*sigma_t))
    slips:
      - formula: sqrt(P / (pi*sigma_t))
        name: found the radius
        hint: This is the rod's radius.
      - formula: sqrt(4*P / (pi*tau))
        name: sized the rod for shear
        hint: The rod is in tension, so use the allowable tensile stress.
  d2_tension:
    label: Diameter that the spigot needs in tension at the slot
    symbol: d_{2,t}
    unit: mm
    formula: sqrt(P / ((pi/4 - 1/4)*sigma_t))
    asked: false
    remark: The slot takes $d_2 t = d_2^2/4$ out of the round section.
  d2_crush:
    label: Diameter that the spigot needs in crushing
    symbol: d_{2,c}
    unit: mm
    formula: sqrt(4*P/sigma_c)
    asked: false
    remark: The cotter bears on the end of the slot, whose area is also $d_2 t = d_2^2/4$.
  d2_min:
    label: Least diameter of the spigot, for both tension and crushing
    unit: mm
    formula: max(d2_tension, d2_crush)
    weight: 2
    slips:
      - formula: min(d2_tension, d2_crush)
        name: met only one of tension and crushing
        hint: This is enough for only one of the two failures. Work out both, and see which of them governs.
  d2: {label: Diameter of the spigot, unit: mm, formula: adopt(d2_min)}
  t: {label: Cotter thickness, unit: mm, formula: d2/4}
  d1_min:
    label: Least outside diameter of the socket
    unit: mm
    formula: root(pi/4*(x**2 - d2**2) - (x - d2)*t - P/sigma_t, d2, 10*d2)
    remark: The section is a ring, less the slot through both of its walls. This is a quadratic in the diameter.
    slips:
      - formula: sqrt(d2**2 + 4*P/(pi*sigma_t))
        name: did not deduct the slot
        hint: The socket is weakest where the slot passes through it.
      - formula: root(pi/4*(x**2 - d2**2) - (x - d2)*t/2 - P/sigma_t, d2, 10*d2)
        name: deducted the slot from one wall
        hint: The slot passes through both walls of the socket.
  b_min:
    label: Least cotter width in shear
    unit: mm
    formula: P / (2*t*tau)
    symbol: b_{\mathrm{shear}}
    slips:
      - formula: P / (t*tau)
        name: took the cotter in single shear
        hint: The cotter is held on both sides, and so in double shear.
      - formula: P / (2*t*sigma_t)
        name: used the tensile allowable for shear
        hint: The cotter is sheared across, so use the allowable shear stress.
  d4_min:
    label: Least diameter of the socket collar
    unit: mm
    formula: d2 + P/(t*sigma_c)
    remark: The cotter bears on the collar on both sides of the bore, over $(d_4 - d_2)\,t$ in all.
    slips:
      - formula: d2 + P/(2*t*sigma_c)
        name: counted the collar's bearing area twice
        hint: The difference of the two diameters already covers both sides of the bore.
      - formula: P/(t*sigma_c)
        name: did not deduct the bore
        hint: The cotter bears on the collar only outside the bore.
  d4: {label: Diameter of the socket collar, unit: mm, formula: adopt(d4_min)}
  c_min:
    label: Least thickness of the socket collar
    unit: mm
    formula: P / (2*(d4 - d2)*tau)
    slips:
      - formula: P / ((d4 - d2)*tau)
        name: took the collar in single shear
        hint: The collar is sheared along both faces of the cotter.
      - formula: P / (2*(d1_min - d2)*tau)
        name: used the socket's diameter for its collar
        hint: The metal beyond the slot reaches out to the collar's rim, not just to the socket's.
  a_min:
    label: Least length of spigot beyond the slot
    unit: mm
    formula: P / (2*d2*tau)
    slips:
      - formula: P / (d2*tau)
        name: took the spigot's end in single shear
        hint: The cotter pushes a plug out of the spigot's end, and that plug is sheared on both of its sides.
  d3_min:
    label: Least diameter of the spigot collar
    unit: mm
    formula: sqrt(d2**2 + 4*P/(pi*sigma_c))
    slips:
      - formula: sqrt(4*P/(pi*sigma_c))
        name: let the collar bear on a full circle
        hint: Only the ring outside the spigot touches the socket.
      - formula: sqrt(d2**2 + 4*P/(pi*sigma_t))
        name: used the tensile allowable for crushing
        hint: The collar is pressed against the socket, so use the allowable crushing stress.
  t1_min:
    label: Least thickness of the spigot collar
    unit: mm
    formula: P / (pi*d2*tau)
    slips:
      - formula: P / (pi*d3_min*tau)
        name: sheared the collar at its rim
        hint: The collar shears off where it meets the spigot, not at its rim.
  M:
    label: Bending moment at the middle of the cotter
    unit: N*m
    formula: P/2 * ((d4 - d2)/6 + d2/4)
    asked: false
    remark: >-
      On half of the cotter, the collar's $P/2$ acts a third of the way from the bore to the rim, and the
      spigot's $P/2$ acts $d_2/4$ from the middle in the opposite direction.
  b_bend:
    label: Least cotter width in bending
    unit: mm
    formula: sqrt(6*M / (t*sigma_t))
    weight: 2
    remark: The cotter bends about its strong axis, with the section modulus $t b^2/6$.
    slips:
      - formula: sqrt(3*P*d4 / (4*t*sigma_t))
        name: took the collar's load as uniform
        hint: A triangular load acts a third of the way from its peak, not at the middle of the collar's wall.
      - formula: 6*M / (t**2*sigma_t)
        name: bent the cotter about its weak axis
        hint: The load lies along the cotter's width, so the width is the depth of the beam.
  b_least:
    label: Least cotter width for both
    symbol: b_{\mathrm{min}}
    unit: mm
    formula: max(b_min, b_bend)
    asked: false
caveat: >-
  The wider of the two cotter widths governs. The width in bending rests on an assumed load, triangular across
  the collar and greatest at the bore. Stress concentration at the slots, fatigue and the force of driving the
  cotter home are left to the allowable stresses.
examples:
  - given: {P: 30 kN, sigma_t: 50 MPa, tau: 35 MPa, sigma_c: 90 MPa}
    adopted: {d2: 40 mm, d4: 75 mm}
    expect:
      d_min: 27.63953 mm
      d2_min: 36.51484 mm
      d2: 40 mm
      t: 10 mm
      d1_min: 49.89982 mm
      b_min: 42.85714 mm
      d4_min: 73.33333 mm
      d4: 75 mm
      c_min: 12.2449 mm
      a_min: 10.71429 mm
      d3_min: 44.99348 mm
      t1_min: 6.820926 mm
      b_bend: 53.38539 mm
    tolerance: 1e-6
    sheet:
      d_min: 27.6 mm
      d2_min: 36.5 mm
      t: 10 mm
      d1_min: 49.9 mm
      b_min: 43 mm
      d4_min: 73.3 mm
      a_min: 10.7 mm
      d3_min: 45 mm
      t1_min: 6.8 mm
