title: Safe pull on an existing knuckle joint
statement: |
  A knuckle joint from the stores is to be used in a brake linkage. Its rods have a diameter of {{d=}} and
  its pin {{d1=}}. The eye and the fork are {{d2=}} across. The eye is {{t=}} thick, and each fork leg
  {{t1=}}. Its steel is allowed {{sigma_t=}} in tension, {{tau=}} in shear and {{sigma_c=}} in crushing.

  Find the pull that each part allows. Check the rod in tension and the pin in shear. Check the eye and the
  fork in tension and in shear, both on the net width $d_2 - d_1$, and in crushing on the pin's projected
  area. The pin is a close fit, so leave out its bending.
figure: knuckle-joint-capacity
given:
  d: {label: Rod diameter, unit: mm, range: [24, 60], step: 2}
  d1: {label: Pin diameter, unit: mm, range: [0.75*d, 1.1*d], step: 2}
  d2: {label: Outside diameter of the eye, unit: mm, range: [1.8*d1, 2.4*d1], step: 5}
  t: {label: Thickness of the eye, unit: mm, range: [d, 1.4*d], step: 2}
  t1: {label: Thickness of each fork leg, unit: mm, range: [0.5*d, 0.75*d], step: 2}
  sigma_t: {label: Allowable tensile stress, unit: MPa, range: [60, 100], step: 5}
  tau: {label: Allowable shear stress, unit: MPa, range: [0.55*sigma_t, 0.8*sigma_t], step: 5}
  sigma_c: {label: Allowable crushing stress, unit: MPa, range: [1.2*sigma_t, 1.8*sigma_t], step: 10}
require:
  - d2 >= 1.6*d
steps:
  P_rod:
    label: Pull that the rod allows
    unit: kN
    formula: pi/4 * d**2 * sigma_t
    slips:
      - formula: pi * d**2 * sigma_t
        name: used the rod's diameter as its radius
        hint: You have used the rod's diameter as its radius in the area.
  P_pin:
    label: Pull that the pin allows
    unit: kN
    formula: 2 * (pi/4) * d1**2 * tau
    slips:
      - formula: pi/4 * d1**2 * tau
        name: took the pin in single shear
        hint: The pin is in double shear, since the fork holds it on both sides of the eye.
  P_eye:
    label: Pull that the eye allows
    unit: kN
    formula: t * min((d2 - d1)*sigma_t, (d2 - d1)*tau, d1*sigma_c)
    remark: The three terms are tension, shear and crushing. The weakest decides.
    slips:
      - formula: t * (d2 - d1)*sigma_t
        name: checked the eye in tension alone
        hint: This is the eye's strength in tension. It is weaker in another way.
      - formula: t * d1*sigma_c
        name: checked the eye in crushing alone
        hint: This is the eye's strength in crushing. It is weaker in another way.
  P_fork:
    label: Pull that the fork allows
    unit: kN
    formula: 2*t1 * min((d2 - d1)*sigma_t, (d2 - d1)*tau, d1*sigma_c)
    slips:
      - formula: t1 * min((d2 - d1)*tau, d1*sigma_c)
        name: counted one fork leg
        hint: The fork has two legs, and they share the pull.
      - formula: 2*t1 * (d2 - d1)*sigma_t
        name: checked the fork in tension alone
        hint: This is the fork's strength in tension. It is weaker in another way.
  P:
    label: Safe pull on the joint
    unit: kN
    formula: min(P_rod, P_pin, P_eye, P_fork)
    weight: 0.5
    slips:
      - formula: max(P_rod, P_pin, P_eye, P_fork)
        name: chose the strongest part
        hint: A joint is only as strong as its weakest part.
  governs:
    label: Which part limits the pull?
    options:
      rod:
        text: The rod
        right: P_rod <= min(P_pin, P_eye, P_fork)
        reason: The rod governs only if it allows less pull than the pin, the eye and the fork.
      pin:
        text: The pin
        right: P_pin <= min(P_rod, P_eye, P_fork)
        reason: The pin governs only if it allows less pull than the rod, the eye and the fork.
      eye:
        text: The eye
        right: P_eye <= min(P_rod, P_pin, P_fork)
        reason: The eye governs only if it allows less pull than the rod, the pin and the fork.
      fork:
        text: The fork
        right: P_fork <= min(P_rod, P_pin, P_eye)
        reason: The fork governs only if it allows less pull than the rod, the pin and the eye.
caveat: The safe pull covers only the ways to fail that were checked. A loose pin also bends, and allows less.
examples:
  - given:
      d: 40 mm
      d1: 30 mm
      d2: 70 mm
      t: 45 mm
      t1: 25 mm
      sigma_t: 80 MPa
      tau: 55 MPa
      sigma_c: 120 MPa
    expect: {P_rod: 100.531 kN, P_pin: 77.75442 kN, P_eye: 99 kN, P_fork: 110 kN, P: 77.75442 kN}
    tolerance: 1e-6
