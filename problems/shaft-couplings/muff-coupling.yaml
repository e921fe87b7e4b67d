title: Design of a muff coupling
statement: |
  A muff coupling joins two lengths of a mill's line shaft, which carries {{power=}} at {{speed=}}. The steel
  of the shafts and the key is allowed {{tau=}} in shear, and the key {{sigma_c=}} in crushing. The cast iron
  sleeve is allowed {{tau_m=}} in shear.

  Size the shaft for torsion alone, with no allowance for the keyway, and round its diameter $d$ up to a
  convenient standard size. Set the rest by these proportions, rounding each up to a whole millimetre.

  | Part | Size |
  |---|---|
  | Outside diameter of the sleeve | $D = 2d + 13$ mm |
  | Length of the sleeve and of the key | $L = 3.5d$ |
  | Width of the key | $w = d/4$ |
  | Height of the key | $h = w$ if $\sigma_c \ge 2\tau$; otherwise $h = d/6$ |

  Each shaft holds half of the key's length, and half of the key's height is sunk in the shaft. With your own
  sizes, check the sleeve in torsion, and the key in shear and crushing.
figure: muff-coupling
given:
  power: {label: Power, symbol: P, unit: kW, range: [10, 90], step: 2.5}
  speed: {label: Speed, symbol: \omega, unit: rpm, range: [120, 480], step: 10}
  tau: {label: Allowable shear stress in the shafts and key, unit: MPa, range: [34, 56], step: 2}
  sigma_c: {label: Allowable crushing stress on the key, unit: MPa, range: [1.6*tau, 2.3*tau], step: 5}
  tau_m: {label: Allowable shear stress in the sleeve, unit: MPa, range: [10, 15], step: 1}
require:
  - 28[mm] <= d_min <= 100[mm]
steps:
  T:
    label: Torque
    unit: N*m
    formula: power/speed
    weight: 2
    slips:
      - formula: 2*pi*power/speed
        name: used revolutions per second as the angular speed
        hint: The speed must be in radians per second, not in revolutions per second.
      - formula: (2*pi/60)*power/speed
        name: left the speed in rpm
        hint: Turn the speed from revolutions per minute into radians per second.
  d_min:
    label: Least shaft diameter
    unit: mm
    formula: (16*T / (pi*tau))**(1/3)
    weight: 3
    slips:
      - formula: (32*T / (pi*tau))**(1/3)
        name: used the section modulus for bending
        hint: The shaft is twisted, so it is the polar section modulus that counts, not the one for bending.
      - formula: (2*T / (pi*tau))**(1/3)
        name: found the radius
        hint: This is the shaft's radius.
  d: {label: Shaft diameter, unit: mm, formula: adopt(d_min), sizes: shaft}
  D: {label: Outside diameter of the sleeve, unit: mm, formula: "adopt(2*d + 13[mm])"}
  L: {label: Length of the sleeve, unit: mm, formula: adopt(3.5*d)}
  tau_sleeve:
    label: Shear stress in the sleeve
    unit: MPa
    formula: 16*T*D / (pi*(D**4 - d**4))
    remark: The sleeve is a hollow shaft that carries the whole torque.
    slips:
      - formula: 16*T / (pi*D**3)
        name: took the sleeve as solid
        hint: The sleeve is hollow, and its bore carries nothing.
      - formula: 16*T*d / (pi*(D**4 - d**4))
        name: found the stress at the bore
        hint: The stress of torsion is greatest at the outside of the sleeve, not at its bore.
  w: {label: Width of the key, unit: mm, formula: adopt(d/4)}
  h:
    label: Height of the key
    unit: mm
    formula: adopt(w if sigma_c >= 2*tau else d/6)
    weight: 0.25
    remark: A square key is as strong in crushing as in shear when $\sigma_c = 2\tau$.
  l: {label: Length of key in each shaft, unit: mm, formula: L/2, asked: false}
  tau_key:
    label: Shear stress in the key
    unit: MPa
    formula: 2*T / (l*w*d)
    remark: The key carries the force $2T/d$ at the surface of the shaft.
    slips:
      - formula: 2*T / (L*w*d)
        name: sheared the key over its whole length
        hint: Each shaft passes the whole torque through its own half of the key, with its radius as the arm.
  crush_key:
    label: Crushing stress on the key
    symbol: \sigma_{c,\mathrm{key}}
    unit: MPa
    formula: 4*T / (l*h*d)
    remark: The same force bears on half of the key's height.
    slips:
      - formula: 2*T / (l*h*d)
        name: crushed the key over its whole height or length
        hint: You have taken either the key's whole height or its whole length, and a shaft bears on neither.
      - formula: 2*T / (L*h*d)
        name: crushed the key over its whole side
        hint: A shaft bears on only half of the key's length and half of its height.
  safe:
    label: Are these three stresses within what is allowed?
    unit: yes/no
    formula: tau_sleeve <= tau_m and tau_key <= tau and crush_key <= sigma_c
    remark: >-
      Handbook proportions are only a first try. Where a flat key would crush, the cure is a higher key or a
      longer sleeve.
caveat: >-
  The verdict covers only the stresses checked. The keyway weakens both shaft and sleeve, and a rigid coupling
  bends the shafts unless they are truly in line.
examples:
  - given: {power: 40 kW, speed: 350 rpm, tau: 40 MPa, sigma_c: 80 MPa, tau_m: 15 MPa}
    adopted: {d: 55 mm, D: 125 mm, L: 195 mm, w: 14 mm, h: 14 mm}
    expect:
      T: 1091.348 N*m
      d_min: 51.79539 mm
      d: 55 mm
      D: 125 mm
      L: 195 mm
      tau_sleeve: 2.95661 MPa
      w: 14 mm
      h: 14 mm
      tau_key: 29.07354 MPa
      crush_key: 58.14709 MPa
      safe: yes
    tolerance: 1e-6
    sheet: {T: 1100 N*m, d_min: 52 mm, tau_sleeve: 2.97 MPa}
