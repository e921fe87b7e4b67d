title: Stresses in the threads of a bolt and nut
statement: |
  The nut on a tie bolt of a filter press is being tightened. The bolt has a coarse thread of size {{d=}}.
  Its tension has reached {{P=}}, and friction in the thread twists it with a torque {{T=}}. The nut engages
  {{n=}} turns, which share the load equally. The threads of both bolt and nut are {{b=}} wide at their roots.

  Find the torsional stress in the bolt's core, of diameter $d_c$, and the mean stresses in the threads. Take
  the root of the bolt's thread at the core diameter, and that of the nut's at the nominal diameter. Each turn
  bears on the flat ring between those two diameters.
figure: thread-stresses
given:
  d: {label: Bolt size, unit: mm, thread: true, choices: [16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42]}
  P: {label: Axial load, unit: kN, range: ["35[MPa] * d**2", "80[MPa] * d**2"], step: 2}
  T: {label: Torque in the bolt, unit: N*m, range: [0.08*P*d, 0.13*P*d], step: 5}
  n: {label: Engaged turns, range: [0.75*d/pitch(d), 1.1*d/pitch(d)], step: 1}
  b: {label: Width of a thread at its root, unit: mm, range: [0.75*pitch(d), 0.875*pitch(d)], step: 0.1}
steps:
  dc: {label: Core diameter, unit: mm, formula: core(d), asked: false}
  tau_torsion:
    label: Torsional shear stress in the core
    unit: MPa
    formula: 16*T / (pi*dc**3)
    slips:
      - formula: 16*T / (pi*d**3)
        name: twisted the nominal diameter
        hint: You have used the nominal diameter. The torque is carried by the core.
      - formula: 32*T / (pi*dc**3)
        name: used the section modulus for bending
        hint: You have used the section modulus for bending. Torsion needs the polar one.
  tau_bolt:
    label: Shear stress across the bolt's threads
    unit: MPa
    formula: P / (pi*dc*b*n)
    remark: Each turn would strip along a band that runs once round the core and is as wide as the thread's root.
    slips:
      - formula: P / (pi*d*b*n)
        name: stripped the bolt at its crests
        hint: The bolt's threads shear off at their roots, which lie on the core.
      - formula: P / (pi*dc*b)
        name: sheared one turn of the bolt
        hint: This puts the whole load on one turn. All the engaged turns share it.
      - formula: P / (pi*dc*pitch(d)*n)
        name: used the pitch as the root's width
        hint: A thread's root is narrower than its pitch. Use the width given.
  tau_nut:
    label: Shear stress across the nut's threads
    unit: MPa
    formula: P / (pi*d*b*n)
    remark: The nut's threads have their roots on a larger circle, so they are the less stressed.
    slips:
      - formula: P / (pi*dc*b*n)
        name: stripped the nut at its crests
        hint: The nut's threads shear off at their own roots, which lie at the bolt's crests.
      - formula: P / (pi*d*b)
        name: sheared one turn of the nut
        hint: This puts the whole load on one turn. All the engaged turns share it.
  crush:
    label: Crushing stress on the flanks
    symbol: \sigma_c
    unit: MPa
    formula: 4*P / (pi * (d**2 - dc**2) * n)
    slips:
      - formula: P / (pi * (d**2 - dc**2) * n)
        name: used diameters as radii
        hint: You have put diameters into the ring's area where radii belong.
      - formula: 4*P / (pi * (d**2 - dc**2))
        name: crushed one turn
        hint: This puts the whole load on one turn. All the engaged turns share it.
      - formula: 4*P / (pi * (d - dc)**2 * n)
        name: squared the difference of the diameters
        hint: A ring's area is the difference between two circles, not the circle on the difference.
caveat: >-
  The thread stresses are means. In a real nut the turns nearest the seat carry much more than their share,
  and the flanks overlap on a slightly narrower ring than the one taken here.
examples:
  - given: {d: 24 mm, P: 30 kN, T: 90 N*m, n: 8, b: 2.4 mm}
    expect: {tau_torsion: 54.63619 MPa, tau_bolt: 24.47707 MPa, tau_nut: 20.7233 MPa, crush: 29.27036 MPa}
    tolerance: 1e-6
