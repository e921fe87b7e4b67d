title: A hollow shaft against a solid one
statement: |
  The propeller shaft of a river ferry transmits {{power=}} at {{speed}}, and its steel may carry
  {{tau=}} in shear. The builder can use a solid bar, or a tube of the same steel and length whose inside
  diameter is {{k=}} times its outside diameter.

  Size each for steady torsion alone, and find the material that the tube saves, as a percentage of the solid
  shaft. Do not round the diameters to standard sizes, and carry at least four figures into the saving.
figure: hollow-shaft-diameter
given:
  power: {label: Power, symbol: P, unit: kW, range: [20, 200], step: 5}
  speed: {label: Speed, symbol: \omega, unit: rpm, range: [200, 600], step: 25}
  k: {label: Inside diameter over outside diameter, range: [0.45, 0.8], step: 0.05}
  tau: {label: Allowable shear stress, unit: MPa, range: [35, 60], step: 5}
steps:
  T:
    label: Torque
    unit: N*m
    formula: power/speed
    slips:
      - formula: power/speed * 2*pi/60
        name: took rev/min as rad/s
        hint: The speed is in revolutions a minute. Turn it into radians a second first.
      - formula: 2*pi*power/speed
        name: took rev/s as rad/s
        hint: You have used revolutions a second. The torque needs the speed in radians a second.
  d_solid:
    label: Least diameter of the solid shaft
    unit: mm
    formula: (16*T / (pi*tau))**(1/3)
    slips:
      - formula: (32*T / (pi*tau))**(1/3)
        name: used the section modulus for bending
        hint: You have used the section modulus for bending. Torsion needs the polar one.
  do:
    label: Least outside diameter of the tube
    unit: mm
    formula: (16*T / (pi*tau*(1 - k**4)))**(1/3)
    weight: 2
    slips:
      - formula: (16*T / (pi*tau*(1 - k**2)))**(1/3)
        name: deducted the bore by area
        hint: The bore takes away polar second moment, which does not go in proportion to area.
      - formula: (16*T / (pi*tau*(1 - k**3)))**(1/3)
        name: subtracted the section moduli
        hint: Section moduli cannot be subtracted. Take the bore from the polar second moment first.
  di: {label: Inside diameter of the tube, unit: mm, formula: k*do, weight: 0.5}
  saving:
    label: Material saved
    symbol: s
    unit: percent
    formula: 1 - (do**2 - di**2)/d_solid**2
    remark: >-
      At equal lengths, the material goes with the area. The core that the tube leaves out was lightly stressed
      and had a short arm, so it carried little of the torque.
    slips:
      - formula: (do**2 - di**2)/d_solid**2
        name: gave the share that remains
        hint: This is the share of the material that the tube still uses.
      - formula: d_solid**2/(do**2 - di**2) - 1
        name: measured the saving against the tube
        hint: Measure the saving against the solid shaft, not against the tube.
examples:
  - given: {power: 20 kW, speed: 200 rpm, k: 0.5, tau: 45 MPa}
    expect:
      T: 954.9297 N*m
      d_solid: 47.63319 mm
      do: 48.66902 mm
      di: 24.33451 mm
      saving: 21.70265 percent
    tolerance: 1e-6
