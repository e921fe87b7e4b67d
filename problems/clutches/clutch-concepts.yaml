title: Ideas behind the single plate clutch
difficulty: easy
statement: These questions are about a dry clutch with one driven plate, of the kind used in a car.
pick: 3
steps:
  faces:
    label: How many pairs of rubbing surfaces carry the torque?
    options:
      two:
        text: Two
        right: true
        reason: The plate is lined on both sides, and is gripped between the flywheel and the pressure plate.
      one:
        text: One
        reason: That counts the plates, not the places where they rub.
      three:
        text: Three
        reason: That counts the parts that are pressed together, not the contacts between them.
      four:
        text: Four
        reason: That counts each side of a contact separately.

  radius:
    label: >-
      A lining has radii of 120 mm and 60 mm, and wears uniformly. At what radius does its friction act, in
      effect?
    options:
      mean:
        text: 90 mm
        right: true
        reason: For uniform wear it is the plain mean of the two radii.
      pressure:
        text: 93.3 mm
        reason: That is the result for a new lining, before it has bedded in.
      outer:
        text: 120 mm
        reason: Friction acts all over the face, not just at the rim.
      area:
        text: 94.9 mm
        reason: That circle halves the lining's area, which is not what decides the torque.

  worn_in:
    label: >-
      A lining has bedded in, so that it wears at the same rate everywhere. Where is the pressure greatest?
    options:
      inner:
        text: At the inner edge
        right: true
        reason: Wear goes with pressure times rubbing speed, so the slowest part bears hardest.
      outer:
        text: At the outer edge
        reason: That part rubs fastest, so it would then wear faster than the rest.
      middle:
        text: Midway across the face
        reason: That ring would then wear faster than the slower ones inside it.
      uniform:
        text: It is equal everywhere
        reason: The rubbing speed varies across the face, so the wear could not then be equal.

  splines:
    label: Why is the plate's hub splined to its shaft, and not pressed on?
    options:
      slide:
        text: So that it can slide along the shaft
        right: true
        reason: The plate must move a little to engage and to come free, while it still turns the shaft.
      slip:
        text: So that it can slip if overloaded
        reason: Splines drive positively. Any slipping happens at the lining.
      damp:
        text: So that it can damp vibration
        reason: Steel splines have almost no give.
      angle:
        text: So that it can tilt on the shaft
        reason: Straight splines hold the hub square to the shaft.

  wahl:
    label: What does Wahl's factor allow for in a helical spring?
    multiple: true
    options:
      curvature:
        text: The curvature of the wire
        right: true
        reason: The inside of the coil is strained more than a straight bar would be.
      shear:
        text: Direct shear in the wire
        right: true
        reason: The axial load shears the wire as well as twisting it.
      buckling:
        text: Buckling of a long spring
        reason: That depends on the free length, which is not in the factor.
      ends:
        text: The inactive turns at the ends
        reason: Those are allowed for when the turns are counted.

  pedal:
    label: What happens when the driver presses the clutch pedal?
    options:
      released:
        text: The pressure plate is drawn back from the lining
        right: true
        reason: The clutch is normally held engaged by its springs, and the pedal works against them.
      pressed:
        text: The pressure plate is pushed on to the lining
        reason: The driver would then have to hold the pedal down for the whole journey.
      flywheel:
        text: The flywheel is freed from the crankshaft
        reason: The flywheel is bolted on, and always turns with the engine.
      braked:
        text: The driven plate is braked to a stop
        reason: With a gear engaged, that would stop the car as well.

  capacity:
    label: The clamping force stays the same. Which changes raise the torque at which the clutch slips?
    multiple: true
    options:
      friction:
        text: A lining with a higher friction coefficient
        right: true
        reason: The friction force is in proportion to the coefficient.
      radius:
        text: A lining set further from the axis
        right: true
        reason: The same friction force acts on a longer lever arm.
      thicker:
        text: A thicker lining of the same material
        reason: It lasts longer, but grips no harder.
      wider:
        text: A wider lining at the same effective radius
        reason: The same force spread over more area gives less pressure, and the same friction.

  index:
    label: What is the index of a helical spring?
    options:
      ratio:
        text: Mean coil diameter over wire diameter
        right: true
        reason: It measures how tightly the wire is curved, and is usually between 4 and 12.
      rate:
        text: Axial load over axial deflection
        reason: That is the spring's rate, or stiffness.
      slender:
        text: Free length over mean coil diameter
        reason: That is the spring's slenderness.
      solid:
        text: Solid length over wire diameter
        reason: That is about the total number of turns.

  turns:
    label: >-
      A spring is made with twice as many active turns, of the same wire and coil diameter. What happens under
      the same load?
    options:
      deflection:
        text: Only its deflection doubles
        right: true
        reason: Each turn carries the whole load and deflects as before, and there are twice as many.
      stress:
        text: Only its stress is halved
        reason: "The turns do not share the load: each carries all of it."
      stiffer:
        text: Only its deflection is halved
        reason: The turns act one after another, not side by side.
      both:
        text: Its deflection and stress double
        reason: The torque on the wire depends on the load and the coil's radius, which are unchanged.
