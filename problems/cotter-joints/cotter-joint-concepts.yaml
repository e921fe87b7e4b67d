title: Ideas behind cotter joints and turnbuckles
difficulty: easy
statement: These questions are about joints that connect two rods end to end.
pick: 3
steps:
  loads:
    label: Which loads is a socket and spigot cotter joint designed to carry?
    multiple: true
    options:
      pull:
        text: A pull along the rods
        right: true
        reason: The cotter carries it from the spigot to the socket.
      push:
        text: A push along the rods
        right: true
        reason: The spigot's collar bears on the end of the socket.
      torque:
        text: A torque about the rods' axis
        reason: The joint is not meant for shafts that transmit power.
      moment:
        text: A moment that bends the rods
        reason: None of the joint's sizes is worked out for that.

  use:
    label: Which of these connections is usually made with a cotter?
    options:
      crosshead:
        text: A piston rod to its crosshead
        right: true
        reason: The joint is rigid, carries a reversing load and is easily taken apart.
      chain:
        text: A chain link to the next link
        reason: That joint has to swing, and a cottered one cannot.
      motor:
        text: A motor shaft to a pump shaft
        reason: That calls for a coupling.
      cover:
        text: A cylinder cover to its flange
        reason: That joint has to be clamped evenly all the way round.

  taper:
    label: Which taper is usual for a cotter that has no locking device?
    options:
      usual:
        text: 1 in 32
        right: true
        reason: "The usual range is 1 in 48 to 1 in 24: enough to draw the joint tight, yet held by friction."
      steep:
        text: 1 in 3
        reason: So steep a wedge would be squeezed out by the load.
      fairly_steep:
        text: 1 in 6
        reason: A wedge as steep as this needs a lock to keep it from working loose.
      flat:
        text: 1 in 500
        reason: So slight a wedge would take up almost no slack as it was driven in.

  part_a:
    label: What is the main purpose of the part A?
    figure: concept-gib
    options:
      spreading:
        text: To stop the strap's legs from spreading
        right: true
        reason: It is a gib. Without its hooks, friction from driving the cotter would spring the strap open.
      fuse:
        text: To break first under an overload
        reason: It is sized to carry the load safely, like every other part.
      swing:
        text: To let the rod swing in the strap
        reason: The joint is wedged solid, and is not meant to move.
      locking:
        text: To stop the wedge from backing out
        reason: Nothing on A grips the wedge. A lock would be a separate screw or pin.

  kind:
    label: Which joint is this?
    figure: concept-sleeve-cotter
    options:
      sleeve:
        text: A sleeve and cotter joint
        right: true
        reason: A separate sleeve covers both rods, with one cotter through each.
      socket:
        text: A socket and spigot joint
        reason: In that joint the end of one rod enters the end of the other.
      gib:
        text: A gib and cotter joint
        reason: That joint has only one slot through it.
      knuckle:
        text: A knuckle joint
        reason: That joint has a round pin through an eye and a fork.

  cotter_area:
    label: >-
      A cotter is $b$ wide and $t$ thick, and passes through a spigot of diameter $d_2$. What area resists the
      shearing of the cotter?
    options:
      double:
        text: $2bt$
        right: true
        reason: The cotter would be cut on two planes, one on each side of the spigot.
      single:
        text: $bt$
        reason: The spigot could not come free if the cotter were cut in only one place.
      bearing:
        text: $d_2 t$
        reason: That is the area on which the spigot presses, which matters for crushing.
      end:
        text: $2bd_2$
        reason: The spigot's diameter is not a side of the cotter's cross-section.

  slot:
    label: Why is a rod often made thicker at the end where the cotter passes through it?
    options:
      area:
        text: The slot takes away part of its section
        right: true
        reason: The metal left beside the slot must still carry the whole load.
      force:
        text: The force in the rod is greater there
        reason: The force is the same all along the rod.
      buckling:
        text: The rod would otherwise buckle there
        reason: Buckling depends on the rod's long, free length, not on its supported end.
      friction:
        text: A larger surface gives more friction
        reason: The joint does not rely on friction round the rod.

  gib_size:
    label: How thick is a gib made, compared with its cotter?
    options:
      same:
        text: Just as thick
        right: true
        reason: The two lie edge to edge in one slot. It is their widths that differ.
      half:
        text: Half as thick
        reason: It would be loose sideways in the slot, and bear on only part of the cotter's edge.
      share:
        text: 0.55 times as thick
        reason: That figure is the gib's share of the width of the two together.
      double:
        text: Twice as thick
        reason: The slot would have to be stepped, and would weaken the rod further.

  hands:
    label: Turning the body of a turnbuckle draws both rods inwards. Which threads do the rods have?
    options:
      opposite:
        text: One right-hand and one left-hand
        right: true
        reason: The rods enter from opposite ends, so opposite hands make both move inwards together.
      right:
        text: Two right-hand, of equal pitch
        reason: One rod would screw in just as fast as the other screwed out.
      left:
        text: Two left-hand, of equal pitch
        reason: The body would travel along the rods and leave their distance unchanged.
      pitches:
        text: Two right-hand, of different pitches
        reason: One rod would still move out while the other moved in.

  allowance:
    label: >-
      The threaded rods of a turnbuckle are sized for about 1.3 times the pull. What does the extra allow for?
    options:
      torsion:
        text: Twisting as it is tightened
        right: true
        reason: Friction in the threads twists the rods while they are under tension.
      core:
        text: Metal lost to the thread
        reason: That is dealt with by working on the core diameter.
      safety:
        text: Doubt about the steel
        reason: That is covered by the factor of safety in the allowable stress.
      sag:
        text: Sag under its own weight
        reason: The rule is the same for a short or a vertical tie, which does not sag.
