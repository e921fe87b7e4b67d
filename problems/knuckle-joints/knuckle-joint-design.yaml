title: Design of a knuckle joint
statement: |
  A knuckle joint connects two round tie rods of a jib crane, which pull with {{P=}}. All parts are of one
  steel, allowed {{sigma_t=}} in tension, {{tau=}} in shear and {{sigma_c=}} in crushing.

  Size the rod for tension and adopt a diameter $d$, rounding up to a convenient whole millimetre. Set the
  rest by these proportions, rounding $d_3$, $t$ and $t_1$ up likewise.

  | Part | Size |
  |---|---|
  | Pin diameter | $d_1 = d$ |
  | Outside diameter of the eye and the fork | $d_2 = 2d$ |
  | Pin head and collar | diameter $d_3 = 1.5d$, thickness $t_2 = 0.5d$ |
  | Thickness of the eye | $t = 1.25d$ |
  | Thickness of each fork leg | $t_1 = 0.75d$ |

  With your own sizes, check the pin in shear, and the eye and the fork in tension, shear and crushing. Take
  both tension and shear on the net width $d_2 - d_1$. The pin is a close fit, so leave out its bending.
figure: knuckle-joint-design
given:
  P: {label: Axial pull, unit: kN, range: [30, 250], step: 5}
  sigma_t: {label: Allowable tensile stress, unit: MPa, range: [60, 110], step: 5}
  tau: {label: Allowable shear stress, unit: MPa, range: [0.5*sigma_t, 0.72*sigma_t], step: 5}
  sigma_c: {label: Allowable crushing stress, unit: MPa, range: [1.4*sigma_t, 2*sigma_t], step: 10}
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
  d: {label: Rod diameter, unit: mm, formula: adopt(d_min)}
  d1: {label: Pin diameter, unit: mm, formula: d}
  d2: {label: Outside diameter of the eye, unit: mm, formula: 2*d}
  d3: {label: Diameter of the pin head and collar, unit: mm, formula: adopt(1.5*d)}
  t: {label: Thickness of the eye, unit: mm, formula: adopt(1.25*d)}
  t1: {label: Thickness of each fork leg, unit: mm, formula: adopt(0.75*d)}
  t2: {label: Thickness of the pin head, unit: mm, formula: 0.5*d}
  tau_pin:
    label: Shear stress in the pin
    unit: MPa
    formula: P / (2 * (pi/4) * d1**2)
    remark: The pin is cut on two planes, one on each side of the eye.
    slips:
      - formula: P / (pi/4 * d1**2)
        name: took the pin in single shear
        hint: The pin is in double shear, since the fork holds it on both sides of the eye.
  sigma_eye:
    label: Tensile stress in the eye, which is also its shear stress
    unit: MPa
    formula: P / ((d2 - d1)*t)
    slips:
      - formula: P / (d2*t)
        name: did not deduct the pin hole
        hint: The section passes through the pin hole, which carries nothing.
  crush_eye:
    label: Crushing stress in the eye
    symbol: \sigma_{c,\mathrm{eye}}
    unit: MPa
    formula: P / (d1*t)
    slips:
      - formula: P / (pi/2*d1*t)
        name: used the curved area for crushing
        hint: Crushing is taken on the projected area of the pin, not on its curved surface.
  sigma_fork:
    label: Tensile stress in the fork, which is also its shear stress
    unit: MPa
    formula: P / (2*t1*(d2 - d1))
    slips:
      - formula: P / ((d2 - d1)*t1)
        name: counted one fork leg
        hint: The fork has two legs, and they share the pull.
      - formula: P / (2*t1*d2)
        name: did not deduct the pin hole
        hint: The section passes through the pin hole, which carries nothing.
  crush_fork:
    label: Crushing stress in the fork
    symbol: \sigma_{c,\mathrm{fork}}
    unit: MPa
    formula: P / (2*t1*d1)
    slips:
      - formula: P / (d1*t1)
        name: counted one fork leg
        hint: The fork has two legs, and they share the pull.
  safe:
    label: Are all these stresses within what is allowed?
    unit: yes/no
    formula: >-
      max(tau_pin, sigma_eye, sigma_fork) <= tau and max(sigma_eye, sigma_fork) <= sigma_t
      and max(crush_eye, crush_fork) <= sigma_c
caveat: >-
  The verdict covers only the stresses checked. The pin was taken as a close fit; a loose pin bends, and its
  bending stress can far exceed all of these.
examples:
  - given: {P: 150 kN, sigma_t: 75 MPa, tau: 60 MPa, sigma_c: 150 MPa}
    adopted: {d: 52 mm, d3: 78 mm, t: 65 mm, t1: 40 mm}
    expect:
      d_min: 50.46265 mm
      d: 52 mm
      d1: 52 mm
      d2: 104 mm
      d3: 78 mm
      t: 65 mm
      t1: 40 mm
      t2: 26 mm
      tau_pin: 35.31545 MPa
      sigma_eye: 44.3787 MPa
      crush_eye: 44.3787 MPa
      sigma_fork: 36.05769 MPa
      crush_fork: 36.05769 MPa
      safe: yes
    tolerance: 1e-6
    sheet:
      d_min: 50.4 mm
      d2: 104 mm
      t2: 26 mm
      tau_pin: 35.3 MPa
      sigma_eye: 44.4 MPa
      crush_eye: 44.4 MPa
      sigma_fork: 36 MPa
      crush_fork: 36 MPa
      safe: yes
