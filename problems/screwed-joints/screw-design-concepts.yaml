title: Choosing and loading screws and bolts
difficulty: easy
statement: These questions are about which screw suits a job, and how a bolt carries its load.
pick: 4
steps:
  efficiency:
    label: >-
      With the same lead, mean diameter and friction coefficient, which thread raises a load with the least
      torque?
    options:
      square:
        text: Square
        right: true
        reason: Its flanks are at right angles to the axis, so they do not wedge and add friction.
      acme:
        text: Acme
        reason: Its flanks slope a little, which raises the force between them and the friction.
      metric:
        text: ISO metric
        reason: Its 60° vee wedges in the nut. That helps a fastener to stay tight, but wastes effort.
      whitworth:
        text: Whitworth
        reason: Its 55° vee wedges in the nut and adds friction.

  lathe:
    label: >-
      A lathe's lead screw drives both ways, and a split nut must close on it easily while it turns. Which
      thread is usual?
    options:
      acme:
        text: Acme
        right: true
        reason: Its slight taper guides the halves of the nut into mesh, and lets wear be taken up.
      square:
        text: Square
        reason: Its parallel flanks give the halves of the nut no lead-in.
      whitworth:
        text: Whitworth
        reason: That is a fastening thread, whose wide vee would force the nut open.
      metric:
        text: ISO metric vee
        reason: That is a fastening thread, with too much friction and wear for this job.

  vice:
    label: Which thread is shaped to carry a heavy thrust in one direction only, as in a quick-release vice?
    options:
      buttress:
        text: Buttress
        right: true
        reason: The loaded flank is nearly upright, and the sloping back gives the thread a broad root.
      square:
        text: Square
        reason: It is the same on both flanks, so it favours neither direction.
      unified:
        text: Unified
        reason: It is a symmetrical vee, meant for fastening.
      knuckle:
        text: Knuckle
        reason: It is symmetrical, and is chosen to stand dirt and knocks.

  cover:
    label: >-
      A cover is taken off a cast-iron cylinder every week, and there is no room for a nut behind the flange.
      Which fastening is best?
    options:
      studs:
        text: Studs and nuts
        right: true
        reason: The studs stay in the casting, so the wear falls on steel threads that are easily replaced.
      tap:
        text: Tap bolts
        reason: Screwing them in and out would soon wear the threads in the casting.
      through:
        text: Through bolts
        reason: They need room on both sides of the joint.
      set:
        text: Set screws
        reason: They press with their points, and cannot pull a cover down.

  small_bolts:
    label: Why are bolts smaller than about M16 traditionally avoided in fluid-tight joints?
    options:
      tightening:
        text: Tightening alone may overstress them
        right: true
        reason: A fitter's pull grows roughly with the diameter, but the core's area grows with its square.
      leak:
        text: Fluid seeps along their threads
        reason: The gasket makes the seal, and the bolts normally lie outside it.
      steel:
        text: They cannot be had in strong steels
        reason: Small bolts are made in the same grades as large ones.
      stiff:
        text: They are too stiff for the gasket
        reason: A thinner bolt of the same length is less stiff, not more.

  shock:
    label: Which changes let a bolt absorb more energy from a shock along its axis?
    multiple: true
    options:
      longer:
        text: Making the shank longer
        right: true
        reason: More metal is stretched, so more energy is stored at the same stress.
      waisted:
        text: Thinning the shank to the core's area
        right: true
        reason: The whole length then works at the thread's stress, and stretches further.
      thicker:
        text: Making the shank thicker than the thread
        reason: The shank then hardly stretches, and the thread must take nearly all the energy.
      head:
        text: Making the head deeper
        reason: The head stores almost none of the energy.

  soft_nut:
    label: >-
      A steel bolt of diameter $d$ has a cast-iron nut. By the usual rule, how high should the nut be to match
      the bolt's strength?
    options:
      two:
        text: $2d$
        right: true
        reason: >-
          The rule is $d$ for steel, $1.5d$ for gun metal, $2d$ for cast iron and $2.5d$ for aluminium alloy.
      one:
        text: $d$
        reason: That suits a nut whose metal is as strong as the bolt's.
      half:
        text: $0.5d$
        reason: So few threads would strip even in a steel nut.
      four:
        text: $4d$
        reason: That is far more than the rule asks for any common metal.

  gasket:
    label: >-
      A preloaded cover bolt feels only part of the pressure load, as long as the joint stays closed. Which
      change makes that part larger?
    options:
      soft:
        text: Fitting a softer gasket
        right: true
        reason: The load divides by stiffness, so softer clamped parts leave more of it to the bolt.
      hard:
        text: Seating metal on metal
        reason: Stiffer clamped parts take more of the change in load themselves.
      slender:
        text: Using a more slender bolt
        reason: A bolt that stretches more easily picks up less of the change in load.
      preload:
        text: Raising the bolt's preload
        reason: That raises the load from which the bolt starts, but not its share of what is added.

  sloping_seat:
    label: >-
      A nut is tightened on a rough casting whose face is not square to the bolt. Which stress does the slope
      add to the shank?
    options:
      bending:
        text: Bending
        right: true
        reason: The nut bears on one side, so the pull is off the bolt's axis.
      torsion:
        text: Torsion
        reason: That comes from friction in the thread, and arises on a true seat as well.
      crushing:
        text: Crushing
        reason: That arises where surfaces press together, as under the nut, and not within the shank.
      hoop:
        text: Hoop stress
        reason: That arises in the nut, which the thread's flanks try to burst.

  lifting:
    label: Which fastening is screwed into the top of an electric motor so that a crane can lift it?
    options:
      eye:
        text: An eye bolt
        right: true
        reason: Its head is a ring that takes a hook or a shackle.
      stay:
        text: A stay bolt
        reason: That ties two flat plates of a boiler together.
      foundation:
        text: A foundation bolt
        reason: That holds a machine down to its bed.
      fitted:
        text: A fitted bolt
        reason: That fills a reamed hole in order to carry shear.
