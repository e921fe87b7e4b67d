title: Thread forms and terms
difficulty: easy
statement: These questions are about the shapes of screw threads and the words that describe them.
pick: 4
steps:
  profile_1:
    label: Which form of thread is this?
    figure: concept-square-thread
    options:
      square:
        text: Square
        right: true
        reason: Its flanks are at right angles to the axis, and its depth and width are half the pitch.
      acme:
        text: Acme
        reason: An Acme thread does not have parallel flanks.
      unified:
        text: Unified
        reason: A unified thread is a vee, with only a narrow flat at its crest.
      buttress:
        text: Buttress
        reason: A buttress thread does not have parallel flanks.

  profile_2:
    label: Which form of thread is this?
    figure: concept-acme-thread
    options:
      acme:
        text: Acme
        right: true
        reason: It is a trapezium with 29° between its flanks.
      metric:
        text: ISO metric
        reason: The ordinary metric thread is a much more open vee, with narrow crests.
      square:
        text: Square
        reason: Look again at the angle between the flanks.
      knuckle:
        text: Knuckle
        reason: A knuckle thread has no broad flats.

  profile_3:
    label: Which form of thread is this?
    figure: concept-buttress-thread
    options:
      buttress:
        text: Buttress
        right: true
        reason: One flank is upright to take the load, and the other slopes to give a broad root.
      acme:
        text: Acme
        reason: An Acme thread is the same on both flanks.
      whitworth:
        text: Whitworth
        reason: A Whitworth thread is the same on both flanks.
      unified:
        text: Unified
        reason: A unified thread is a symmetrical vee.

  profile_4:
    label: Which form of thread is this?
    figure: concept-knuckle-thread
    options:
      knuckle:
        text: Knuckle
        right: true
        reason: It is made wholly of arcs, so it is easy to cast or roll and stands rough use.
      whitworth:
        text: Whitworth
        reason: A Whitworth thread has straight flanks.
      metric:
        text: ISO metric
        reason: A metric thread has straight flanks and flat crests.
      acme:
        text: Acme
        reason: An Acme thread has straight flanks.

  profile_5:
    label: Which form of thread is this?
    figure: concept-whitworth-thread
    options:
      whitworth:
        text: Whitworth
        right: true
        reason: It is a 55° vee, rounded at crest and root.
      metric:
        text: ISO metric
        reason: A metric thread has 60° between its flanks.
      unified:
        text: Unified
        reason: A unified thread has 60° between its flanks.
      knuckle:
        text: Knuckle
        reason: A knuckle thread is not a vee.

  dimension_c:
    label: What is dimension C called?
    figure: concept-thread-terms
    options:
      effective:
        text: The effective diameter
        right: true
        reason: Also called the pitch diameter, it is where ridge and groove are equally wide.
      clearance:
        text: The clearance diameter
        reason: That is the size of a hole that the screw passes through freely, so it exceeds the screw's own.
      minor:
        text: The minor diameter
        reason: A thread has no diameter smaller than its minor one, and C is not the smallest here.
      major:
        text: The major diameter
        reason: A thread has no diameter larger than its major one, and C is not the largest here.

  naming:
    label: A screw is called M20. Which of its dimensions is 20 mm?
    figure: concept-thread-terms
    options:
      d:
        text: Dimension D
        right: true
        reason: A screw is named by its major diameter, over the crests.
      a:
        text: Dimension A
        reason: This is only a few millimetres on a screw of that size.
      b:
        text: Dimension B
        reason: This governs the screw's strength, but does not name it.
      c:
        text: Dimension C
        reason: This governs the fit in the nut, but does not name the screw.

  advance:
    label: A three-start screw has a pitch of 4 mm. How far does its nut move in one turn?
    options:
      lead:
        text: 12 mm
        right: true
        reason: The lead is the pitch times the number of starts.
      pitch:
        text: 4 mm
        reason: That is true only of a single-start screw.
      divided:
        text: 1.33 mm
        reason: More starts make the helix steeper, not flatter.
      added:
        text: 7 mm
        reason: The number of starts is a count, and cannot be added to a length.

  designation:
    label: A drawing calls for a thread M24×2. What does the 2 give?
    options:
      pitch:
        text: The pitch, in millimetres
        right: true
        reason: The number after the cross is the pitch. This is a fine thread, since coarse M24 has 3 mm.
      starts:
        text: The number of starts
        reason: A thread is single-start unless a further note says otherwise.
      depth:
        text: The depth, in millimetres
        reason: The depth follows from the standard profile and is never written.
      fit:
        text: The class of the fit
        reason: A metric fit is written with a letter, as in 6g.

  series:
    label: A drawing says only M16, with nothing after it. Which thread is meant?
    options:
      coarse:
        text: The coarse thread
        right: true
        reason: Coarse is the default, and any other thread has to be written out.
      fine:
        text: The fine thread
        reason: That has to be asked for in the designation.
      either:
        text: Whichever is in stock
        reason: Different series do not screw together, so the name has to mean just one.
      left:
        text: The left-hand thread
        reason: That has to be marked LH.
