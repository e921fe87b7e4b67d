title: Ideas behind flanged bolt couplings
difficulty: easy
statement: >-
  Two shafts are joined by flanges and close-fitting bolts. Take the flanges as rigid and the bolts as
  elastic, and ignore friction.
pick: 3
steps:
  force_direction:
    label: The coupling carries a steady torque. In which direction does a flange push on each bolt?
    options:
      tangent:
        text: Along the tangent to the bolt circle
        right: true
        reason: One flange tries to turn past the other, so each hole tries to move round the circle.
      outward:
        text: Radially, away from the axis
        reason: A force whose line passes through the axis has no moment about it.
      inward:
        text: Radially, towards the axis
        reason: A force aimed at the axis has no lever arm, so it cannot carry torque.
      axial:
        text: Along the length of the bolt
        reason: A force parallel to the shaft has no moment about the shaft's axis.

  inner_circle:
    label: >-
      Identical bolts lie on circles of 400 mm and 200 mm diameter. The outer bolts carry 60 MPa. What do the
      inner ones carry?
    options:
      half:
        text: 30 MPa
        right: true
        reason: The flanges turn through one small angle, so a bolt's stress is in proportion to its radius.
      same:
        text: 60 MPa
        reason: >-
          The holes of the two circles do not move by the same distance when one flange turns on the other.
      double:
        text: 120 MPa
        reason: That would give every bolt the same moment. It is the movement of its hole that loads a bolt.
      quarter:
        text: 15 MPa
        reason: The square of the radius belongs to a bolt's share of the torque, not to its stress.

  thicker_bolts:
    label: >-
      The bolts on a single circle are replaced by ones of twice the diameter, in the same steel. By what
      factor does the torque that they can carry grow?
    options:
      four:
        text: "4"
        right: true
        reason: A bolt's shear force goes with the area of its shank, and its lever arm is unchanged.
      two:
        text: "2"
        reason: A bolt's strength does not grow in simple proportion to its diameter.
      eight:
        text: "8"
        reason: The cube belongs to a bar twisted about its own axis, which these bolts are not.
      sixteen:
        text: "16"
        reason: >-
          The fourth power belongs to a bar's polar moment, which does not set the strength of these bolts.

  wider_circle:
    label: >-
      A coupling is redesigned with its one bolt circle twice as wide. The torque and the number of bolts stay
      the same. What happens to the force on each bolt?
    options:
      half:
        text: It falls to a half
        right: true
        reason: >-
          Torque is force times radius times the number of bolts, so twice the radius needs half the force.
      double:
        text: It rises to double
        reason: Larger forces on a longer lever arm would balance far more than the same torque.
      same:
        text: It does not change
        reason: The same forces on a longer lever arm would balance a larger torque.
      quarter:
        text: It falls to a quarter
        reason: The lever arm enters the torque only once.

  mixed_metals:
    label: Steel and aluminium bolts of one size alternate round one circle. What is the same in both kinds?
    options:
      strain:
        text: The shear strain
        right: true
        reason: >-
          Holes at one radius move equally, whatever fills them. The stiffer steel then takes the higher
          stress.
      stress:
        text: The shear stress
        reason: Steel is about three times as stiff as aluminium, and the stress depends on that.
      force:
        text: The shear force
        reason: The shanks have equal areas, but the stiffer metal resists the flanges' movement harder.
      share:
        text: The share of the torque
        reason: The lever arms are equal, but the two metals do not push back equally hard.

  count:
    label: >-
      A calculation shows that 8.2 bolts are needed on a circle that has room for any number. What is the
      least number that will do?
    options:
      nine:
        text: "9"
        right: true
        reason: A count that comes from a strength limit is rounded up.
      eight:
        text: "8"
        reason: Rounding to the nearest number leaves the bolts above their allowable stress.
      ten:
        text: "10"
        reason: That many would be safe, but a ring of equally spaced bolts need not have an even number.
      twelve:
        text: "12"
        reason: That many would be safe, but nothing here asks for a multiple of four.

  slower:
    label: >-
      A gearbox is moved, so that a coupling carries the same power at half the speed. What happens to the
      stress in its bolts?
    options:
      double:
        text: It is doubled
        right: true
        reason: Power is torque times angular speed, so half the speed means twice the torque.
      half:
        text: It is halved
        reason: A slower shaft is not a more lightly loaded one when the power is fixed.
      same:
        text: It is unchanged
        reason: The bolts feel the torque, and the power alone does not settle that.
      four:
        text: It is quadrupled
        reason: The speed enters the power only once.

  two_limits:
    label: >-
      A coupling has two circles of bolts, in different metals. The outer bolts reach their allowable stress
      when the whole coupling carries 18 kN·m, and the inner ones when it carries 12 kN·m. What is its
      capacity?
    options:
      least:
        text: 12 kN·m
        right: true
        reason: >-
          The first bolts to reach their limit set the capacity. The others still have strength to spare.
      most:
        text: 18 kN·m
        reason: The outer bolts do not always govern. At this torque some bolts are overstressed.
      sum:
        text: 30 kN·m
        reason: Each figure already includes what both circles carry, so adding them counts the bolts twice.
      mean:
        text: 15 kN·m
        reason: Strength to spare in one circle does not make up for overstress in the other.

  stronger:
    label: Shear of the bolts limits a coupling. Which changes let it carry more torque?
    multiple: true
    options:
      more:
        text: Adding bolts to the circle
        right: true
        reason: Each added bolt carries its own force at the same radius.
      steel:
        text: Using a stronger bolt steel
        right: true
        reason: A higher allowable stress lets each shank carry more force.
      longer:
        text: Making the flanges thicker
        reason: That eases crushing in the holes, but each shank is still cut on the same plane.
      shafts:
        text: Using a stronger shaft steel
        reason: The shafts are not the part that sets the limit.
