title: Ideas behind knuckle joints
difficulty: easy
statement: A knuckle joint connects two rods by an eye, a fork and a pin.
pick: 3
steps:
  duty:
    label: What is a knuckle joint meant to do?
    options:
      pull:
        text: Carry a pull and allow a small swing
        right: true
        reason: The rods can turn a little about the pin while they carry tension.
      torque:
        text: Carry a torque through an angle
        reason: A single pin gives only one axis of swing, and that is not enough for a turning shaft.
      moment:
        text: Carry a moment about its pin
        reason: Nothing but friction resists a moment about the pin.
      length:
        text: Carry a pull and adjust a length
        reason: Nothing in the joint can be moved along the rods' axis.

  uses:
    label: Where would you expect to find knuckle joints?
    multiple: true
    options:
      chain:
        text: Between the links of a chain
        right: true
        reason: Each link pulls on the next and turns a little on its pin.
      tie:
        text: In the tie rod of a roof truss
        right: true
        reason: The rod is in tension, and the pin lets it line up with its load.
      valve:
        text: In the valve rod of an engine
        right: true
        reason: The rod has to swing a little as the eccentric drives it.
      motor:
        text: Between a motor and its pump
        reason: Those shafts need a coupling.
      cover:
        text: Round the cover of a cylinder
        reason: A cover has to be clamped tightly against its seal.

  pin_area:
    label: >-
      The pin has a cross-section $A$ and the joint carries a load $P$. What is the mean shear stress in the
      pin?
    options:
      double:
        text: $P/(2A)$
        right: true
        reason: The pin would have to be cut on two planes, one on each side of the eye.
      single:
        text: $P/A$
        reason: That would be so if the pin could fail by being cut on just one plane.
      triple:
        text: $P/(3A)$
        reason: The pin passes three thicknesses of metal, but it is cut only where two of them meet.
      twice:
        text: $2P/A$
        reason: No section of the pin carries more than the whole load.

  marked_break:
    label: An eye breaks along the two dashed lines. How has it failed?
    figure: concept-eye-failure
    options:
      shear:
        text: By shearing
        right: true
        reason: The pin pushes a plug out of the end, which slides on two planes parallel to the load.
      tension:
        text: By tearing in tension
        reason: Such a break would run at right angles to the load.
      crushing:
        text: By crushing
        reason: That stretches the hole into an oval, without any clean break.
      buckling:
        text: By buckling
        reason: That is a sideways collapse of a slender part under compression.

  bearing_area:
    label: >-
      An eye of thickness $t$ and outside diameter $d_2$ holds a pin of diameter $d_1$. Which area is used for
      the crushing stress between them?
    options:
      projected:
        text: $d_1 t$
        right: true
        reason: Crushing stress is taken on the projected area of the hole.
      half:
        text: $\pi d_1 t/2$
        reason: The pressure on that curved surface is not all in the line of the load.
      net:
        text: $(d_2 - d_1)t$
        reason: That is the metal beside the hole, which the pin does not press on.
      pin:
        text: $\pi d_1^2/4$
        reason: That area lies inside the pin, and does not touch the eye.

  loose_pin:
    label: >-
      Wear has left the pin loose in the fork. Which stress, ignored for a close fit, should now be checked?
    options:
      bending:
        text: Bending of the pin
        right: true
        reason: With clearance the pin acts as a short beam, held by the fork and loaded by the eye.
      torsion:
        text: Torsion of the pin
        reason: Clearance applies no torque about the pin's axis.
      tension:
        text: Tension along the pin
        reason: The load still acts across the pin, not along it.
      rod:
        text: Torsion of the rods
        reason: Clearance at the pin does not twist the rods.

  capacity:
    label: >-
      At their allowable stresses the rod can carry 90 kN, the pin 110 kN, the eye 70 kN and the fork 130 kN.
      What is the joint's safe load?
    options:
      least:
        text: 70 kN
        right: true
        reason: The whole load passes through each part in turn, so the weakest sets the limit.
      rod:
        text: 90 kN
        reason: The rod sets the limit only if every other part is at least as strong.
      mean:
        text: 100 kN
        reason: A strong part cannot lend strength to a weak one.
      sum:
        text: 400 kN
        reason: The parts do not share the load side by side.

  fork_legs:
    label: >-
      The eye is $1.25d$ thick and each leg of the fork is $0.75d$. Their outlines and holes are alike. How
      does the stress beside the hole in a leg compare with that in the eye?
    options:
      lower:
        text: It is about 17 % lower
        right: true
        reason: The two legs share the load, and together they are $1.5d$ thick.
      higher:
        text: It is about 67 % higher
        reason: That puts the whole load on one leg.
      same:
        text: It is exactly the same
        reason: The same load passes through different amounts of metal in the fork and in the eye.
      half:
        text: It is about 50 % lower
        reason: That would need each leg to be as thick as the eye.

  fitting:
    label: This fitting is another way to join two rods. What is it?
    figure: concept-turnbuckle
    options:
      turnbuckle:
        text: A turnbuckle
        right: true
        reason: Turning the body draws the two rods together, and so tightens the tie.
      cotter:
        text: A cotter joint
        reason: That joint needs slots through the rods, and these have none.
      muff:
        text: A muff coupling
        reason: That is keyed to two shafts to carry torque.
      gland:
        text: A stuffing box
        reason: That seals a sliding rod, and carries none of its load.
