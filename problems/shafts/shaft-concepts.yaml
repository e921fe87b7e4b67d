title: Ideas behind shaft design
difficulty: easy
statement: These questions are about round shafts under ordinary working loads.
pick: 4
steps:
  axle:
    label: What sets an axle apart from a shaft?
    options:
      torque:
        text: It transmits no torque
        right: true
        reason: An axle only supports wheels or pulleys, and is sized for bending.
      bending:
        text: It carries no bending moment
        reason: The wheels or pulleys on an axle load it like a beam.
      turning:
        text: It is never allowed to rotate
        reason: A railway axle turns with its wheels.
      solid:
        text: It is never made hollow
        reason: Either may be solid or hollow.

  transmission:
    label: Which of these are transmission shafts, as distinct from parts of a prime mover or a machine?
    multiple: true
    options:
      line:
        text: A workshop's line shaft
        right: true
        reason: It carries power from the source to several machines.
      counter:
        text: A belt-driven countershaft
        right: true
        reason: It passes power on between the source and a machine.
      jack:
        text: A jackshaft between two drives
        right: true
        reason: It is a short intermediate shaft that only passes power on.
      crank:
        text: An engine's crankshaft
        reason: It is a working part of the engine itself.
      spindle:
        text: A lathe's spindle
        reason: It is a working part of the machine that uses the power.

  material:
    label: How much carbon is there in the steel of an ordinary shaft?
    options:
      medium:
        text: 0.25 to 0.4 %
        right: true
        reason: Such a steel is strong, tough, cheap and easy to machine.
      low:
        text: 0.01 to 0.05 %
        reason: So soft a steel suits pressed sheet, and is too weak here.
      high:
        text: 0.9 to 1.2 %
        reason: That is a tool steel, hard but too brittle here.
      iron:
        text: 2.5 to 4 %
        reason: That much carbon makes a cast iron.

  distribution:
    label: A hollow shaft is twisted. Which sketch shows the shear stress across its wall?
    figure: concept-torsion-stress
    options:
      c:
        text: Sketch C
        right: true
        reason: >-
          The stress is in proportion to the distance from the axis, so half the radius has half the stress.
      a:
        text: Sketch A
        reason: That is nearly true of a very thin tube, but this wall is thick.
      b:
        text: Sketch B
        reason: The metal at the bore is strained too when the shaft twists.
      d:
        text: Sketch D
        reason: That is like the hoop stress in a pipe under pressure, which is a different loading.

  same_weight:
    label: >-
      A hollow shaft and a solid one have the same steel, length and weight. How does the hollow one compare
      in torsion?
    options:
      both:
        text: It is stronger and stiffer
        right: true
        reason: Its metal lies further from the axis, which raises both $J$ and $J/r$.
      stiffer:
        text: It is stiffer but weaker
        reason: Its outside radius is larger, but its polar moment grows faster still.
      stronger:
        text: It is stronger but less stiff
        reason: Stiffness goes with the polar moment, which has not fallen.
      same:
        text: It is just as strong and stiff
        reason: Equal areas are equal in tension, but in torsion the shape matters too.

  assumptions:
    label: What does the torsion formula $\tau = Tr/J$ assume?
    multiple: true
    options:
      plane:
        text: Cross-sections stay plane
        right: true
        reason: Each section turns as a whole, without warping.
      hooke:
        text: The material obeys Hooke's law
        right: true
        reason: The stress then follows the strain in proportion.
      uniform:
        text: The material is the same throughout
        right: true
        reason: One shear modulus then holds over the whole section.
      solid:
        text: The bar has no bore
        reason: The formula holds for a tube, with the tube's own polar moment.
      still:
        text: The bar is not rotating
        reason: A steady speed makes no difference to the stress from a torque.

  doubling:
    label: >-
      A solid shaft's diameter is doubled. By what factor does the torque that it can carry at the same stress
      grow?
    options:
      eight:
        text: "8"
        right: true
        reason: The torque is $\pi\tau d^3/16$.
      two:
        text: "2"
        reason: Both the amount of metal and its lever arm grow.
      four:
        text: "4"
        reason: That counts the larger area, but not its longer lever arm.
      sixteen:
        text: "16"
        reason: That is the growth in the polar moment, but the surface is also further out.

  twist:
    label: A mild-steel shaft is strong enough but twists too much. Which change cures that?
    options:
      diameter:
        text: Using a larger diameter
        right: true
        reason: The twist is $TL/(GJ)$, and $J$ grows quickly with the diameter.
      alloy:
        text: Using a stronger alloy steel
        reason: All steels have nearly the same shear modulus, whatever their strength.
      harden:
        text: Hardening its surface
        reason: Hardening raises the strength, but leaves the elastic stiffness as it was.
      longer:
        text: Making the shaft longer
        reason: Twist builds up along the length.

  belt:
    label: >-
      A belt's two parallel sides pull on a pulley of radius $R$ with tensions $F_1$ (tight) and $F_2$
      (slack). What bending load and torque does the shaft get?
    options:
      right:
        text: $F_1 + F_2$ and $(F_1 - F_2)R$
        right: true
        reason: Both sides pull the shaft the same way, but they turn the pulley opposite ways.
      swapped:
        text: $F_1 - F_2$ and $(F_1 + F_2)R$
        reason: >-
          Try equal tensions: a tight, idle belt would then drive the shaft without loading its bearings.
      sums:
        text: $F_1 + F_2$ and $(F_1 + F_2)R$
        reason: "Try equal tensions: a tight, idle belt would then drive the shaft."
      differences:
        text: $F_1 - F_2$ and $(F_1 - F_2)R$
        reason: "Try equal tensions: a tight, idle belt would then put no load on the bearings."

  equivalent:
    label: >-
      A section carries a bending moment of 300 N·m and a torque of 400 N·m. Which torque, acting alone, would
      give the same greatest shear stress?
    options:
      te:
        text: 500 N·m
        right: true
        reason: The equivalent torque is $\sqrt{M^2 + T^2}$.
      sum:
        text: 700 N·m
        reason: One load gives a normal stress and the other a shear stress, and those do not simply add.
      torque:
        text: 400 N·m
        reason: Bending also causes shear, on inclined planes.
      mean:
        text: 350 N·m
        reason: Adding a bending moment cannot make the section less stressed than the torque alone does.

  keyway:
    label: A keyway is cut in a shaft. How does the ASME code for transmission shafting allow for it?
    options:
      quarter:
        text: It cuts the allowable stress by a quarter
        right: true
        reason: The allowable shear stress is multiplied by 0.75.
      half:
        text: It cuts the allowable stress by a half
        reason: That is a larger cut than the code asks for.
      fills:
        text: It makes no change, as the key fills the gap
        reason: The key is a loose piece, and the keyway's corners still raise the stress.
      torque:
        text: It raises the design torque by a tenth
        reason: The code's factors on the loads are for shock and fatigue.
