title: Hanger of a crane runway
statement: |
  The rail of a workshop crane rests on cast steel hangers, bolted under the roof girders. A wheel puts
  {{W=}} on one hanger. At X–X its upright leg is a T, with a flange {{bf=}} wide and {{tf=}} thick, and a
  web {{tw=}} thick that stands {{hw=}} beyond the flange. The flange is on the load's side, and its outer
  face is {{a=}} from the load's line.

  1. Treat the leg as a straight bar, and find the largest tensile and compressive stresses at X–X. Give
     both as positive numbers.
  2. Find the stress in the worst of the four bolts, on its core. Their diameter is {{d=}}; take the core's
     as $0.84d$. From the tilting edge, two are at {{L1=}}, two are at {{L2=}}, and the load's line is at
     {{L=}}.

  The bolts share the load equally as a direct tension, and also resist its whole moment about the edge, each
  with a tension proportional to its distance from that edge. Neglect preload and the hanger's weight.
figure: crane-runway-bracket
given:
  W: {label: Wheel load, unit: kN, range: [15, 50], step: 2.5}
  hw: {label: Depth of the web, unit: mm, range: [100, 180], step: 5}
  tw: {label: Thickness of the web, unit: mm, choices: [16, 18, 20, 22, 25]}
  bf: {label: Width of the flange, unit: mm, range: [0.65*hw, 0.95*hw], step: 5}
  tf: {label: Thickness of the flange, unit: mm, choices: [20, 22, 25, 28]}
  a: {label: Distance from the flange's outer face to the load, unit: mm, range: [175, 275], step: 25}
  d: {label: Bolt diameter, unit: mm, choices: [20, 22, 24, 27, 30]}
  L1: {label: Distance from the edge to the near bolts, unit: mm, range: [1.8*d, 2.5*d], step: 5}
  L2:
    label: Distance from the edge to the far bolts
    unit: mm
    range: ["L1 + tf + hw + 4*d", "L1 + tf + hw + 6.5*d"]
    step: 25
  L:  # the leg stands between the rows, and leaves room for their nuts
    label: Distance from the edge to the load
    unit: mm
    range: ["a + L1 + tf + hw + 1.6*d", "a + L2 - 1.6*d"]
    step: 5
require:
  - 15[MPa] <= sigma_t and sigma_c <= 100[MPa]
  - 35[MPa] <= sigma_bolt <= 110[MPa]
steps:
  A:
    label: Area of the section
    unit: mm**2
    formula: bf*tf + hw*tw
    weight: 0.5
    slips:
      - formula: bf*tf + (hw - tf)*tw
        name: took the web's depth as the whole depth
        hint: The web's depth is measured from the inner face of the flange, and does not include it.
  y:
    label: Distance from the flange's outer face to the centroid
    symbol: \bar{y}
    unit: mm
    formula: (bf*tf*(tf/2) + hw*tw*(tf + hw/2)) / A
    slips:
      - formula: (bf*tf*tf/2 + hw*tw*hw/2) / A
        name: measured the web's centre from the wrong face
        hint: The web begins behind the flange. Measure its centre from the flange's outer face too.
      - formula: (tf + hw)/2
        name: put the centroid at half the depth
        hint: A T is not symmetric about its mid-depth. The flange draws the centroid towards it.
      - formula: tf + hw - (bf*tf*tf/2 + hw*tw*(tf + hw/2)) / A
        name: measured the centroid from the web's tip
        hint: This is measured from the tip of the web, and not from the flange's outer face.
  If:
    label: Second moment of the flange about the centroidal axis
    unit: mm**4
    formula: bf*tf**3/12 + bf*tf*(y - tf/2)**2
    asked: false
    remark: The parallel-axis theorem carries each rectangle from its own centre to the section's centroid.
  Iw:
    label: Second moment of the web about the centroidal axis
    unit: mm**4
    formula: tw*hw**3/12 + hw*tw*(tf + hw/2 - y)**2
    asked: false
  I:
    label: Second moment of area about the axis of bending
    unit: mm**4
    formula: If + Iw
    weight: 2
    slips:
      - formula: bf*tf**3/12 + tw*hw**3/12
        name: left out the parallel-axis terms
        hint: You have taken each rectangle about its own centre. Both must be carried to the section's centroid.
      - formula: bf*tf**3/3 + tw*hw**3/12 + hw*tw*(tf + hw/2)**2
        name: took the second moment about the flange's face
        hint: The section bends about its centroid, and not about the flange's face.
  M:
    label: Bending moment at X–X
    unit: N*m
    formula: W*(a + y)
    slips:
      - formula: W*a
        name: measured the arm to the flange's face
        hint: The load's arm runs to the section's centroid, and not just to the flange's face.
      - formula: W*L
        name: used the tilting moment for the section
        hint: This is the moment about the tilting edge. The leg bends about its own centroid.
  sigma_t:
    label: Largest tensile stress at X–X
    unit: MPa
    formula: M*y/I + W/A
    weight: 1.5
    remark: Bending stretches the face nearest the load, and the direct pull adds to it.
    slips:
      - formula: M*y/I
        name: left out the direct stress
        hint: This is the bending stress alone. The leg also carries the load as a direct pull.
      - formula: M*(tf + hw - y)/I + W/A
        name: put the web's tip in tension
        hint: Bending stretches the side nearer the load, which is the flange.
  sigma_c:
    label: Largest compressive stress at X–X
    unit: MPa
    formula: M*(tf + hw - y)/I - W/A
    weight: 1.5
    remark: It acts at the tip of the web, where the direct pull offsets some of the bending.
    slips:
      - formula: M*(tf + hw - y)/I + W/A
        name: added the direct stress to the compression
        hint: The direct stress is a tension, so it lessens the compression.
      - formula: M*(tf + hw - y)/I
        name: left out the direct stress
        hint: This is the bending stress alone. The leg also carries the load as a direct pull.
      - formula: M*y/I - W/A
        name: used the flange's distance for the web's tip
        hint: The compression is greatest at the tip of the web, which is further from the centroid.
  Wt:
    label: Tension in a bolt of the row furthest from the edge
    unit: kN
    formula: W/4 + W*L*L2 / (2*(L1**2 + L2**2))
    weight: 2
    remark: The first term is the bolt's share of the direct pull, and the second comes from tilting.
    slips:
      - formula: W/4 + W*L*L2 / (L1**2 + L2**2)
        name: counted one bolt in each row
        hint: There are two bolts at each distance from the edge.
      - formula: W/4 + W*L*L1 / (2*(L1**2 + L2**2))
        name: took a bolt of the row nearer the edge
        hint: This is for a bolt near the tilting edge. Those furthest from it stretch most.
      - formula: W/4 + W*L / (2*L2)
        name: left out the row nearer the edge
        hint: The bolts near the tilting edge stretch too, and resist part of the moment.
      - formula: W*L*L2 / (2*(L1**2 + L2**2))
        name: left out the direct tension
        hint: This is the tension from tilting alone. The bolts also share the load directly.
  sigma_bolt:
    label: Stress in that bolt
    unit: MPa
    formula: 4*Wt / (pi*(0.84*d)**2)
    slips:
      - formula: Wt / (pi/4 * d**2)
        name: used the nominal diameter
        hint: The thread takes metal away. The stress is wanted on the core.
      - formula: Wt / (0.84 * pi/4 * d**2)
        name: applied the core's ratio to the area
        hint: The ratio given for the core is one of diameters, and not of areas.
caveat: >-
  These stresses hold in the straight leg; the inside of the bend below it is stressed more. Adding a direct
  tension to that from the moment about the edge is a convention, which errs on the safe side.
examples:
  - given:
      W: 15 kN
      a: 200 mm
      bf: 135 mm
      tf: 25 mm
      hw: 175 mm
      tw: 25 mm
      L: 525 mm
      L1: 50 mm
      L2: 375 mm
      d: 25 mm
    expect:
      A: 7750 mm**2
      y: 68.95161 mm
      I: 3.039357e7 mm**4
      M: 4034.274 N*m
      sigma_t: 11.08774 MPa
      sigma_c: 15.45916 MPa
      Wt: 14.06659 kN
      sigma_bolt: 40.61257 MPa
    tolerance: 1e-6
    sheet:
      y: 69 mm
      I: 30400000 mm**4
      M: 4035 N*m
      sigma_t: 11.1 MPa
      sigma_c: 15.46 MPa
      Wt: 14062 N
      sigma_bolt: 40.6 MPa
