title: Diameter of a solid shaft
difficulty: easy
statement: |
  A geared motor drives a paddle mixer through a solid steel shaft, which transmits a mean power {{power=}} at
  {{speed}}. As the paddles enter the charge, the torque rises to {{peak=}} times its mean value. The
  steel may carry {{tau=}} in shear, a figure that allows for the keyways.

  Neglect bending. Find the least diameter for the greatest torque, then round it up to a convenient standard
  size $d$.
figure: solid-shaft-diameter
given:
  power: {label: Power, symbol: P, unit: kW, choices: [5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75]}
  speed: {label: Speed, symbol: \omega, unit: rpm, range: [100, 400], step: 10}
  peak: {label: Greatest torque over mean torque, symbol: K, choices: [1.2, 1.25, 1.3, 1.4, 1.5]}
  tau: {label: Allowable shear stress, unit: MPa, range: [35, 60], step: 5}
steps:
  T_mean:
    label: Mean torque
    unit: N*m
    formula: power/speed
    slips:
      - formula: power/speed * 2*pi/60
        name: took rev/min as rad/s
        hint: The speed is in revolutions a minute. Turn it into radians a second first.
      - formula: 2*pi*power/speed
        name: took rev/s as rad/s
        hint: You have used revolutions a second. The torque needs the speed in radians a second.
  T:
    label: Greatest torque
    unit: N*m
    formula: peak*T_mean
    weight: 0.5
    slips:
      - formula: T_mean/peak
        name: divided by the peak factor
        hint: The greatest torque must be more than the mean one.
  d_min:
    label: Least diameter
    unit: mm
    formula: (16*T / (pi*tau))**(1/3)
    weight: 2
    slips:
      - formula: (16*T_mean / (pi*tau))**(1/3)
        name: sized for the mean torque
        hint: The shaft has to carry the greatest torque, not just the mean.
      - formula: (32*T / (pi*tau))**(1/3)
        name: used the section modulus for bending
        hint: You have used the section modulus for bending. Torsion needs the polar one.
      - formula: (2*T / (pi*tau))**(1/3)
        name: found the radius
        hint: This is the shaft's radius.
  d:
    label: Diameter adopted
    unit: mm
    formula: adopt(d_min)
    sizes: shaft
examples:
  - given: {power: 40 kW, speed: 350 rpm, peak: 1, tau: 40 MPa}
    adopted: {d: 55 mm}
    expect: {T_mean: 1091.348 N*m, T: 1091.348 N*m, d_min: 51.79539 mm, d: 55 mm}
    tolerance: 1e-6
    sheet: {T: 1100 N*m, d_min: 52 mm}
