title: Preloaded bolts of a gasketed cover
statement: |
  The end cover of a heat exchanger is held by {{n=}} alloy steel bolts and sealed by a soft copper gasket.
  A pressure of {{p=}} acts on it over the bore, {{D=}}.

  To make the joint tight, the fitter gives each bolt an initial tension of 2840 N for every millimetre of its
  nominal diameter $d$. Under pressure, a bolt takes on top of this the fraction {{K=}} of its share of the load
  on the cover. The bolts may carry {{sigma_t=}} on their cores.

  Take the core diameter as $0.84d$ throughout, in place of the table's figure. Find the least nominal diameter,
  unrounded, and choose the smallest coarse thread that will do. Then find the stress in that bolt.
figure: gasketed-cover-bolts
given:
  D: {label: Bore, unit: mm, range: [300, 600], step: 25}
  p: {label: Pressure, unit: MPa, range: [1.2, 3.6], step: 0.1}
  n: {label: Number of bolts, choices: [12, 16, 20, 24]}
  K: {label: Joint factor, range: [0.5, 0.75], step: 0.05}
  sigma_t: {label: Allowable tensile stress, unit: MPa, range: [160, 280], step: 10}
require:
  - 3*d <= pi*(D + 4*d)/n <= 6*d  # room for a spanner, yet close enough to seal
  - K*P2 >= 5[kN]
steps:
  P2:
    label: One bolt's share of the load on the cover
    unit: kN
    formula: pi/4 * D**2 * p / n
    weight: 2
    slips:
      - formula: pi/4 * D**2 * p
        name: did not share the load among the bolts
        hint: This is the load on the whole cover. The bolts share it.
      - formula: pi * D**2 * p / n
        name: used the diameter as the radius
        hint: You have used the diameter as the radius in the area under pressure.
      - formula: K * pi/4 * D**2 * p / n
        name: applied the joint factor too early
        hint: This is the part that adds to the bolt's tension. Give its whole share of the external load.
  d_min:
    label: Least nominal diameter
    unit: mm
    formula: root(pi/4 * (0.84*x)**2 * sigma_t - 2840[N/mm]*x - K*P2, 1[mm], 500[mm])
    weight: 3
    remark: >-
      The core must carry the initial tension, which itself grows with the diameter, and $KP_2$ as
      well. That is a quadratic, with one positive root.
    slips:
      - formula: root(pi/4 * (0.84*x)**2 * sigma_t - 2840[N/mm]*x - P2, 1[mm], 500[mm])
        name: added the whole external load
        hint: Only part of the external load adds to the bolt's tension. The rest relieves the gasket.
      - formula: sqrt(4*K*P2 / (pi*sigma_t)) / 0.84
        name: left out the initial tension
        hint: The bolt carries its initial tension too, and that is the larger part of its load.
      - formula: 2840[N/mm] / (pi/4 * 0.84**2 * sigma_t)
        name: left out the external load
        hint: This bolt would only just bear being tightened. The pressure adds to its load.
      - formula: root(pi/4 * x**2 * sigma_t - 2840[N/mm]*x - K*P2, 1[mm], 500[mm])
        name: took the stress on the nominal diameter
        hint: The stress is on the core, which is smaller than the nominal diameter.
  d:
    label: Bolt size
    unit: mm
    formula: nominal_bolt(d_min)
    slips:
      - formula: bolt(d_min)
        name: allowed for the core twice
        hint: The diameter that you found is a nominal one already, so do not compare it with the cores.
  P1: {label: Initial tension in the chosen bolt, unit: kN, formula: "2840[N/mm]*d", asked: false}
  P:
    label: Tension in the chosen bolt under pressure
    unit: kN
    formula: P1 + K*P2
    remark: >-
      The softer the gasket, the more of the external load reaches the bolt: $K$ is up to 0.1 for metal on
      metal, 0.25 to 0.5 for hard copper, 0.5 to 0.75 for soft copper and 0.75 to 1 for soft packing.
    slips:
      - formula: P1 + P2
        name: added the whole external load to the chosen bolt
        hint: Only part of the external load adds to the bolt's tension. The rest relieves the gasket.
      - formula: 2840[N/mm]*d_min + K*P2
        name: took the initial tension of the unrounded size
        hint: The initial tension is that of the bolt that is really fitted.
  sigma:
    label: Stress on the core of the chosen bolt
    unit: MPa
    formula: 4*P / (pi*(0.84*d)**2)
    slips:
      - formula: P / (pi/4 * d**2)
        name: divided by the nominal area
        hint: The stress is on the core, which is smaller than the nominal diameter.
caveat: >-
  The initial tension comes from a workshop rule for tightening by hand. The twist that tightening leaves in the
  bolt, and the pressure that the gasket needs in order to seal, are not checked.
examples:
  - given: {D: 300 mm, p: 0.7 MPa, n: 12, K: 0.5, sigma_t: 100 MPa}
    expect: {P2: 4.12334 kN, d_min: 51.96311 mm, d: 52 mm}
    tolerance: 1e-6
    sheet: {P2: 4124 N, d_min: 52 mm, d: 52 mm}
