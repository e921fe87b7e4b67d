title: Knuckle joint from ultimate strengths
statement: |
  The tie rod of a roof truss pulls with {{P=}} on a knuckle joint. The rod's steel has an ultimate tensile
  strength of {{Sut=}}, and the pin's an ultimate shear strength of {{Ssu=}}. Use a factor of safety of
  {{fos=}} on both.

  Size the rod for tension and adopt a diameter $d$, rounding up to a convenient whole millimetre. The pin
  has the same diameter. The eye and the fork are $2d$ across, the eye is $1.25d$ thick and each fork leg
  $0.75d$; do not round these. With your own $d$, find the shear stress in the pin, and the tensile stress
  across the hole in the eye and in the fork.
figure: knuckle-joint-tie-rod
given:
  P: {label: Axial pull, unit: kN, range: [30, 160], step: 5}
  Sut: {label: Ultimate tensile strength of the rod, symbol: "S_{ut}", unit: MPa, range: [360, 600], step: 20}
  Ssu:
    label: Ultimate shear strength of the pin
    symbol: S_{su}
    unit: MPa
    range: [0.7*Sut, 0.95*Sut]
    step: 10
  fos: {label: Factor of safety, symbol: f_s, choices: [4, 5, 6]}
steps:
  sigma_t:
    label: Allowable tensile stress
    unit: MPa
    formula: Sut/fos
    weight: 0.5
    slips:
      - formula: Sut*fos
        name: multiplied by the factor of safety
        hint: A factor of safety lowers the stress that is allowed.
  tau:
    label: Allowable shear stress
    unit: MPa
    formula: Ssu/fos
    weight: 0.5
    slips:
      - formula: Sut/(2*fos)
        name: halved the tensile strength
        hint: The pin's own shear strength is given. Use that.
  d_min:
    label: Least rod diameter
    unit: mm
    formula: sqrt(4*P / (pi*sigma_t))
    slips:
      - formula: sqrt(P / (pi*sigma_t))
        name: found the radius
        hint: This is the rod's radius.
      - formula: sqrt(4*P / (pi*Sut))
        name: left out the factor of safety
        hint: This rod would break at the working load. Use the allowable stress, not the ultimate strength.
  d: {label: Diameter of the rod and the pin, unit: mm, formula: adopt(d_min)}
  tau_pin:
    label: Shear stress in the pin
    unit: MPa
    formula: P / (2 * (pi/4) * d**2)
    slips:
      - formula: P / (pi/4 * d**2)
        name: took the pin in single shear
        hint: The pin is in double shear, since the fork holds it on both sides of the eye.
  sigma_eye:
    label: Tensile stress in the eye
    unit: MPa
    formula: P / ((2*d - d) * 1.25*d)
    slips:
      - formula: P / (2*d * 1.25*d)
        name: did not deduct the pin hole
        hint: The section passes through the pin hole, which carries nothing.
  sigma_fork:
    label: Tensile stress in the fork
    unit: MPa
    formula: P / ((2*d - d) * 2*0.75*d)
    slips:
      - formula: P / (d * 0.75*d)
        name: counted one fork leg
        hint: The fork has two legs, and they share the pull.
      - formula: P / (2*d * 2*0.75*d)
        name: did not deduct the pin hole
        hint: The section passes through the pin hole, which carries nothing.
caveat: Crushing, shear of the eye and fork, and bending of the pin were not checked.
examples:
  - given: {P: 70 kN, Sut: 420 MPa, Ssu: 396 MPa, fos: 6}
    adopted: {d: 36 mm}
    expect:
      sigma_t: 70 MPa
      tau: 66 MPa
      d_min: 35.68248 mm
      d: 36 mm
      tau_pin: 34.38533 MPa
      sigma_eye: 43.20988 MPa
      sigma_fork: 36.00823 MPa
    tolerance: 1e-6
    sheet:
      sigma_t: 70 MPa
      tau: 66 MPa
      d_min: 35.7 mm
      tau_pin: 34.4 MPa
      sigma_eye: 43.2 MPa
      sigma_fork: 36 MPa
