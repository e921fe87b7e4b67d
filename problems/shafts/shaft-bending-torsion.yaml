title: A shaft in bending and torsion, with shock
statement: |
  At its worst section, the steel shaft of a stone crusher carries a bending moment {{M=}} and a torque
  {{T=}}. Allow for shock and fatigue with the factors {{Cm=}} for bending and {{Ct=}} for torsion. The steel
  may carry {{sigma=}} as a normal stress and {{tau=}} in shear. The ratio of the shaft's inside to its
  outside diameter is {{k=}}, where 0 means a solid shaft.

  Find the equivalent torque and the equivalent bending moment, with the factors included, and the least outside
  diameter by the maximum shear stress theory and by the maximum normal stress theory. Then adopt an outside
  diameter $d$ that meets both, rounding up to a whole millimetre: the shaft is turned from a forging.
figure: shaft-bending-torsion
given:
  M: {label: Bending moment, unit: N*m, range: [400, 3000], step: 100}
  T: {label: Torque, unit: N*m, range: [0.6*M, 2.5*M], step: 100}
  Cm: {label: Shock and fatigue factor in bending, choices: [1.5, 1.75, 2, 2.5]}
  Ct: {label: Shock and fatigue factor in torsion, range: [1.25, Cm - 0.25], step: 0.25}
  k: {label: Inside diameter over outside diameter, choices: [0, 0.5, 0.6, 0.7]}
  tau: {label: Allowable shear stress, unit: MPa, range: [40, 65], step: 5}
  sigma: {label: Allowable normal stress, unit: MPa, range: [1.45*tau, 1.95*tau], step: 5}
steps:
  Te:
    label: Equivalent torque
    unit: N*m
    formula: hypot(Cm*M, Ct*T)
    remark: Acting alone, this torque would give the same greatest shear stress as the two loads together.
    slips:
      - formula: hypot(M, T)
        name: left out the shock factors
        hint: You have left out the factors for shock and fatigue.
      - formula: Cm*M + Ct*T
        name: added the moment to the torque
        hint: Bending gives a normal stress and torsion a shear stress, so the two do not simply add.
      - formula: hypot(Ct*M, Cm*T)
        name: swapped the shock factors
        hint: Each shock factor has been put on the other load.
  Me:
    label: Equivalent bending moment
    unit: N*m
    formula: (Cm*M + Te)/2
    remark: Acting alone, this moment would give the same greatest normal stress.
    slips:
      - formula: (M + Te)/2
        name: left the shock factor off the moment
        hint: The bending moment takes its shock factor wherever it appears.
      - formula: Cm*M + Te
        name: used Mohr's circle at twice its size
        hint: Look again at Mohr's circle. Both its centre and its radius have come out too large.
  d_shear:
    label: Least outside diameter by the greatest shear stress
    unit: mm
    formula: (16*Te / (pi*tau*(1 - k**4)))**(1/3)
    slips:
      - formula: (32*Te / (pi*tau*(1 - k**4)))**(1/3)
        name: used the section modulus for bending
        hint: An equivalent torque goes with the polar section modulus, not the one for bending.
      - formula: (16*Te / (pi*tau))**(1/3)
        name: left out the bore
        hint: This is for a solid shaft. Yours is hollow.
  d_normal:
    label: Least outside diameter by the greatest normal stress
    unit: mm
    formula: (32*Me / (pi*sigma*(1 - k**4)))**(1/3)
    slips:
      - formula: (16*Me / (pi*sigma*(1 - k**4)))**(1/3)
        name: used the polar section modulus
        hint: An equivalent moment goes with the section modulus for bending, not the polar one.
      - formula: (32*Me / (pi*tau*(1 - k**4)))**(1/3)
        name: used the allowable shear stress
        hint: This theory limits the normal stress, so use the allowable value for that.
  d:
    label: Diameter adopted
    unit: mm
    formula: adopt(max(d_shear, d_normal))
examples:
  - given: {M: 800 N*m, T: 1200 N*m, Cm: 1.5, Ct: 1, k: 0, sigma: 100 MPa, tau: 55 MPa}
    expect: {Te: 1697.056 N*m, Me: 1448.528 N*m, d_shear: 53.96364 mm, d_normal: 52.84157 mm, d: 54 mm}
    tolerance: 1e-6
