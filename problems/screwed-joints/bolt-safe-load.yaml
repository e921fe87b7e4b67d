title: Safe load of a bolt
difficulty: easy
statement: |
  A pipe hanger in a boiler house is carried by one coarse-threaded bolt of size {{d=}}. The nut only sets the
  pipe's height, so the bolt has no preload and its pull is purely axial. The steel is allowed {{sigma_t=}}
  in tension.

  Find the load that the bolt may carry. Work on the thread's tensile stress area, from the table, and not on
  its core diameter $d_c$.
figure: bolt-safe-load
given:
  d:
    label: Bolt size
    unit: mm
    thread: true
    choices: [8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 45, 48]
  sigma_t: {label: Allowable tensile stress, unit: MPa, range: [40, 110], step: 2}
steps:
  A:
    label: Tensile stress area
    symbol: A_s
    unit: mm**2
    formula: stress_area(d)
    weight: 1
    remark: >-
      A thread is a helix, so every cross-section cuts some of its ridge as well as the core. The stress area
      allows for that.
    slips:
      - formula: pi/4 * d**2
        name: used the nominal diameter's area
        hint: This is the area of the plain shank. The bolt is weaker where it is threaded.
      - formula: pi/4 * core(d)**2
        name: used the core's area
        hint: This is the area of the core. The tensile stress area is a little larger.
  P:
    label: Safe load
    unit: kN
    formula: A * sigma_t
    weight: 2
    slips:
      - formula: pi/4 * d**2 * sigma_t
        name: loaded the plain shank
        hint: The plain shank could carry this, but the threaded part would be overstressed.
      - formula: pi/4 * core(d)**2 * sigma_t
        name: loaded the core alone
        hint: You have worked on the core. This problem uses the tensile stress area.
caveat: Only a steady pull on the bolt was considered. Stripping of the threads was not checked.
examples:
  - given: {d: 30 mm, sigma_t: 42 MPa}
    expect: {A: 560.5872 mm**2, P: 23.54466 kN}
    tolerance: 1e-6
    sheet: {A: 561 mm**2, P: 23.562 kN}
