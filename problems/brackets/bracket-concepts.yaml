title: Ideas behind bolted brackets
difficulty: easy
statement: >-
  A bracket is held by equal bolts. Use the usual design model, in which the bracket and its support are rigid
  and the bolts are elastic. Ignore preload and friction.
pick: 3
steps:
  tipping:
    label: About which point does this bracket tend to tip?
    figure: concept-wall-bracket
    options:
      d:
        text: Point D
        right: true
        reason: The load pulls the top away and presses the bottom edge against the wall.
      a:
        text: Point A
        reason: This load pulls that edge away from the wall.
      b:
        text: Point B
        reason: The lower half of the back plate would have to sink into the wall.
      c:
        text: Point C
        reason: The plate below this row would have to sink into the wall.

  rows:
    label: >-
      Two rows of bolts lie 50 mm and 200 mm from the line about which a bracket tips. Tipping puts 8 kN in
      each bolt of the far row. What does it put in each bolt of the near row?
    options:
      quarter:
        text: 2 kN
        right: true
        reason: A bolt's stretch, and so its tension, is in proportion to its distance from that line.
      same:
        text: 8 kN
        reason: A tipping bracket does not stretch both rows equally.
      inverse:
        text: 32 kN
        reason: The bolts do not each supply the same moment.
      squared:
        text: 0.5 kN
        reason: The square of the distance belongs to a bolt's moment, not to its force.

  wall_loads:
    label: >-
      A wall bracket has horizontal bolts and no ledge under it. A weight hangs from its arm. Which loads are
      its bolts designed for?
    multiple: true
    options:
      tension:
        text: Tension along their axes
        right: true
        reason: The weight's moment tries to prise the bracket off the wall.
      shear:
        text: Shear across their shanks
        right: true
        reason: Only the bolts keep the bracket from sliding down the wall.
      torsion:
        text: Torsion about their axes
        reason: The weight does not try to turn a bolt in its hole.
      compression:
        text: Compression along their axes
        reason: Where the bracket pushes, it bears directly on the wall.

  hanging:
    label: >-
      A bracket hangs under a beam from four vertical bolts. A load $W$ hangs to one side, and tipping alone
      puts $F$ in the worst bolt. By the usual convention, which errs on the safe side, for what force is that
      bolt sized?
    options:
      sum:
        text: $F + W/4$
        right: true
        reason: The bolt's share of the direct load acts along the same line as $F$, so the two add.
      alone:
        text: $F$
        reason: That balances the load's moment, but the convention allows for the direct pull as well.
      vector:
        text: $\sqrt{F^2 + (W/4)^2}$
        reason: That is for two forces at right angles.
      whole:
        text: $F + W$
        reason: One bolt does not take the whole of the direct load.

  combined:
    label: >-
      A section of a bolt carries a normal stress of 60 MPa and a shear stress of 40 MPa. What is the greatest
      principal stress?
    options:
      principal:
        text: 80 MPa
        right: true
        reason: It is $\sigma/2 + \sqrt{(\sigma/2)^2 + \tau^2}$, which is 30 MPa plus 50 MPa.
      sum:
        text: 100 MPa
        reason: Normal and shear stresses cannot simply be added.
      vector:
        text: 72 MPa
        reason: Stresses do not combine like two forces at right angles.
      shear:
        text: 50 MPa
        reason: That is the greatest shear stress.

  deeper_arm:
    label: >-
      A bracket's arm is a rectangle in section, and is bent by a vertical load. Its depth is doubled and its
      thickness is halved. What happens to the bending stress?
    options:
      half:
        text: It falls to a half
        right: true
        reason: The section modulus goes with the thickness and with the square of the depth, so it doubles.
      same:
        text: It does not change
        reason: The area is the same, but bending also depends on where the metal lies.
      quarter:
        text: It falls to a quarter
        reason: That is the change in the deflection. The outer fibres are also further out now.
      double:
        text: It rises to double
        reason: That gives the thickness the larger effect, though the arm bends in the plane of its depth.

  cranked:
    label: >-
      A round bar sticks straight out from a wall, then turns through a right angle in the horizontal plane. A
      weight hangs at its tip. Apart from direct shear, what does the leg at the wall carry?
    options:
      both:
        text: Bending and torsion
        right: true
        reason: The weight is both out from the wall and to one side of this leg's axis.
      bending:
        text: Bending alone
        reason: That would be so if the weight's line met this leg's axis.
      torsion:
        text: Torsion alone
        reason: The weight also acts at a distance from the wall.
      tension:
        text: Bending and tension
        reason: A vertical load has no part along a horizontal leg.

  inclined:
    label: >-
      A rope pulls on a wall bracket with a force $W$, downwards and away from the wall, at an angle $\theta$
      to the vertical. What force pulls straight out from the wall?
    options:
      sine:
        text: $W\sin\theta$
        right: true
        reason: The horizontal part lies opposite the angle, and vanishes when the rope is vertical.
      cosine:
        text: $W\cos\theta$
        reason: "Try a vertical rope: this would have all of its force pulling outwards."
      tangent:
        text: $W\tan\theta$
        reason: At a large angle this would exceed the whole force.
      whole:
        text: $W/\sin\theta$
        reason: A part of a force cannot be larger than the force.

  tee:
    label: >-
      A bracket's T-section carries a pull whose line lies outside the section. To which place is the lever
      arm of the bending moment measured?
    options:
      centroid:
        text: The centroid of the section
        right: true
        reason: >-
          A pull through the centroid gives a uniform stress, so only the offset from it bends the section.
      face:
        text: The outer face of the flange
        reason: A pull along this face would still bend the section.
      middle:
        text: The middle of the overall depth
        reason: That serves only for a section that is the same above and below its middle.
      tip:
        text: The free edge of the web
        reason: A pull along this edge would still bend the section.
