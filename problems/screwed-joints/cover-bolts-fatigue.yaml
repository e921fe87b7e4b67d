title: Cover bolts under a pulsating pressure
difficulty: hard
statement: |
  In each cycle of a gas compressor, the pressure in a cylinder of bore {{D=}} rises from zero to {{p=}} and
  falls again. It acts over the bore on a gasketed cover, which {{n=}} bolts hold down.

  The bolts' total preload is {{preload=}} times the greatest pressure load on the cover. The fraction {{K=}} of
  the pressure load adds to their tension, and they share all loads equally. Their steel has a yield strength of
  {{Sy=}}. Its endurance limit in reversed axial load, already reduced for the notch of the thread, is {{Se=}}.

  Use Soderberg's line, with a factor of safety of {{fos=}} on both the mean stress and the stress amplitude.
  Take the stresses on the core, and choose the smallest coarse thread that will do.
figure: cover-bolts-fatigue
given:
  D: {label: Bore, unit: mm, range: [200, 400], step: 20}
  p: {label: Greatest pressure, unit: MPa, range: [1.2, 3.6], step: 0.1}
  n: {label: Number of bolts, choices: [8, 10, 12, 16]}
  preload: {label: Preload over pressure load, symbol: \lambda, choices: [1.25, 1.4, 1.5, 1.6, 1.75]}
  K: {label: Joint factor, range: [0.3, 0.7], step: 0.1}
  Sy: {label: Yield strength, unit: MPa, range: [300, 480], step: 10}
  Se: {label: Endurance limit, unit: MPa, range: [0.3*Sy, 0.5*Sy], step: 10}
  fos: {label: Factor of safety, symbol: f_s, choices: [1.5, 1.8, 2, 2.5]}
require:
  - 12[mm] <= dc_min <= 31[mm]
  - 3*d <= pi*(D + 4*d)/n <= 8*d  # room for a spanner, yet close enough to seal
steps:
  P2:
    label: Greatest pressure load on the cover
    unit: kN
    formula: pi/4 * D**2 * p
    weight: 2
    slips:
      - formula: pi * D**2 * p
        name: used the diameter as the radius
        hint: You have used the diameter as the radius in the area under pressure.
  P_min:
    label: Least load on a bolt
    unit: kN
    formula: preload*P2/n
    weight: 1.5
    remark: With no pressure in the cylinder, a bolt carries its preload alone.
    slips:
      - formula: preload*P2
        name: did not share the preload among the bolts
        hint: This is the preload of all the bolts together.
      - formula: P2/n
        name: took the pressure load as the preload
        hint: The bolts are tightened to more than their share of the pressure load.
  P_max:
    label: Greatest load on a bolt
    unit: kN
    formula: P_min + K*P2/n
    weight: 1.5
    slips:
      - formula: P_min + P2/n
        name: added the whole pressure load
        hint: Only part of the pressure load adds to the bolts' tension. The rest relieves the gasket.
      - formula: P_min + K*P2
        name: did not share the pressure load among the bolts
        hint: The bolts share the added load, as they share the preload.
  Pm:
    label: Mean load
    unit: kN
    formula: (P_max + P_min)/2
    weight: 0.5
    slips:
      - formula: P_max/2
        name: took the bolt's load as falling to zero
        hint: The pressure falls to zero, but the bolt keeps its preload.
  Pv:
    label: Load amplitude
    unit: kN
    formula: (P_max - P_min)/2
    slips:
      - formula: P_max - P_min
        name: took the range as the amplitude
        hint: This is the whole range of the load. The amplitude is measured from the mean.
  dc_min:
    label: Least core diameter
    symbol: d_{c,\min}
    unit: mm
    formula: sqrt((4*fos/pi) * (Pm/Sy + Pv/Se))
    weight: 3
    remark: >-
      On the safe line, $\sigma_m/S_y + \sigma_v/S_e = 1/f_s$. Each stress is its load over the area of the
      core, so the equation gives that area.
    slips:
      - formula: sqrt((4*fos/pi) * (Pm/Se + Pv/Sy))
        name: swapped the two strengths
        hint: You have swapped the strengths. It is the alternating part of the load that causes fatigue.
      - formula: sqrt((4/pi) * (Pm/Sy + Pv/Se))
        name: left out the factor of safety
        hint: This core would work on the failure line itself, with no factor of safety.
      - formula: sqrt(4*fos*P_max / (pi*Sy))
        name: sized the bolt for a steady load
        hint: This treats the greatest load as steady. Its alternating part does more harm than that.
  d:
    label: Bolt size
    unit: mm
    formula: bolt(dc_min)
    slips:
      - formula: nominal_bolt(dc_min)
        name: compared the nominal diameter, not the core
        hint: It is the thread's core, not its nominal diameter, that must reach the least diameter.
  dc: {label: Core diameter of the chosen bolt, unit: mm, formula: core(d), asked: false}
  sigma_m: {label: Mean stress in the chosen bolt, unit: MPa, formula: 4*Pm / (pi*dc**2), asked: false}
  sigma_v:
    label: Stress amplitude in the chosen bolt
    unit: MPa
    formula: 4*Pv / (pi*dc**2)
    asked: false
    remark: These two stresses give the working point in the diagram. It must not lie above the safe line.
examples:
  - given: {D: 300 mm, p: 1.5 MPa, n: 8, preload: 1.5, K: 0.5, Sy: 330 MPa, Se: 240 MPa, fos: 2}
    expect:
      P2: 106.0288 kN
      P_min: 19.88039 kN
      P_max: 26.50719 kN
      Pm: 23.19379 kN
      Pv: 3.313399 kN
      dc_min: 14.6333 mm
      d: 18 mm
    tolerance: 1e-6
    sheet: {P2: 106040 N, P_min: 19882 N, P_max: 26510 N, Pm: 23196 N, Pv: 3314 N, dc_min: 14.6 mm, d: 18 mm}
