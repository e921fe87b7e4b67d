title: Ideas behind eccentrically loaded rivet groups
difficulty: easy
statement: >-
  The rivets are equal and elastic, the plate is rigid, and every load lies in the plane of the plate. Ignore
  friction.
pick: 3
steps:
  worst:
    label: Which of these rivets carry the greatest resultant force?
    figure: concept-rivet-group
    multiple: true
    options:
      b:
        text: Rivet B
        right: true
        reason: It is at a corner, on the side where the turning adds to the direct load.
      f:
        text: Rivet F
        right: true
        reason: "It mirrors B: the sideways part of its force is reversed, but the resultant is as large."
      a:
        text: Rivet A
        reason: The two effects of the load partly cancel at this rivet.
      d:
        text: Rivet D
        reason: Its two forces act in one line, but the turning loads it less than it loads some others.
      e:
        text: Rivet E
        reason: At this rivet the turning pushes partly upwards, against the direct load.

  pivot:
    label: A pure couple acts on the plate. About which point does the plate tend to turn?
    options:
      centroid:
        text: The centroid of the rivets
        right: true
        reason: Only about this point do the rivets' forces add up to a couple with no net force.
      plate:
        text: The centroid of the plate
        reason: "The plate's outline plays no part: it could be trimmed without changing any rivet's force."
      nearest:
        text: The rivet nearest the couple
        reason: Turning about that point would set up forces that do not add up to zero.
      edge:
        text: The lower edge of the plate
        reason: That suits a bracket prised off a wall. Here nothing bears on an edge.

  secondary_direction:
    label: In which direction does a rivet's secondary (turning) shear act?
    options:
      across:
        text: At right angles to its radius from the centre of turning
        right: true
        reason: As the plate turns, each hole moves along a circle round that centre.
      along:
        text: Along its radius from the centre of turning
        reason: Such a force has no moment about that centre.
      parallel:
        text: Parallel to the line of the applied load
        reason: Holes in different places move in different directions as the plate turns.
      axial:
        text: Along its own axis, out of the plate's plane
        reason: A load in the plane of the plate does not pull the rivets lengthwise.

  distance:
    label: >-
      Under a pure couple, a rivet 40 mm from the centre of turning carries 6 kN. What does a rivet 80 mm from
      it carry?
    options:
      double:
        text: 12 kN
        right: true
        reason: A hole's movement, and so its rivet's force, is in proportion to its distance from the centre.
      half:
        text: 3 kN
        reason: The rivets do not each supply the same moment.
      same:
        text: 6 kN
        reason: Equal rivets carry equal forces only if their holes move equally far.
      four:
        text: 24 kN
        reason: The square of the distance belongs to a rivet's moment, not to its force.

  combining:
    label: >-
      At one rivet the primary shear is 3 kN and the secondary shear is 4 kN, at right angles to it. What
      force must the rivet carry?
    options:
      vector:
        text: 5 kN
        right: true
        reason: Forces add as vectors, here by Pythagoras' theorem.
      sum:
        text: 7 kN
        reason: Plain addition holds only for forces that point the same way.
      larger:
        text: 4 kN
        reason: Both forces act at once, so the smaller cannot be left out.
      difference:
        text: 1 kN
        reason: Subtraction holds only for forces that point opposite ways.

  moved_load:
    label: >-
      A load keeps its size and direction, but its eccentricity is doubled. What happens to the two parts of a
      rivet's shear?
    options:
      secondary:
        text: Only the secondary shear doubles
        right: true
        reason: The moment doubles, while the direct force to be shared stays the same.
      primary:
        text: Only the primary shear doubles
        reason: The force that tries to slide the plate is no larger than before.
      both:
        text: Both of the shears double
        reason: One of the two does not depend on where the load acts.
      neither:
        text: Neither shear changes
        reason: The load now has a longer lever arm, and the rivets must balance that.

  spreading:
    label: >-
      Every distance between the rivets of a group is doubled. The couple stays the same. What happens to the
      greatest stress?
    options:
      half:
        text: It falls to a half
        right: true
        reason: In $T\rho/J$ the radius doubles and $J$ grows four times.
      quarter:
        text: It falls to a quarter
        reason: That allows for the larger polar moment, but not for the worst rivet's new place.
      double:
        text: It rises to double
        reason: That moves the worst rivet out, but leaves the group's polar moment as it was.
      same:
        text: It does not change
        reason: The same forces on longer lever arms would balance a larger couple.

  opposed:
    label: >-
      A clockwise couple of 900 N·m and an anticlockwise one of 500 N·m act at opposite ends of the plate.
      What moment do the rivets resist?
    options:
      net:
        text: 400 N·m
        right: true
        reason: Couples add with their signs, wherever on a rigid plate they act.
      sum:
        text: 1400 N·m
        reason: That takes both couples to turn the plate the same way.
      larger:
        text: 900 N·m
        reason: The smaller couple acts at the same time and cannot be left out.
      mean:
        text: 700 N·m
        reason: Loads that act together are not averaged.
