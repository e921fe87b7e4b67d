title: Kinds of shaft coupling and how they work
difficulty: easy
statement: These questions are about couplings that join two shafts end to end.
pick: 4
steps:
  kind_1:
    label: Which coupling is this?
    figure: concept-muff-coupling
    options:
      muff:
        text: A muff coupling
        right: true
        reason: It is a one-piece sleeve, keyed to both shafts.
      clamp:
        text: A clamp coupling
        reason: A clamp coupling is not made in one piece.
      flange:
        text: A flange coupling
        reason: A flange coupling has a separate hub on each shaft.
      marine:
        text: A marine coupling
        reason: A marine coupling has flanges forged on the shafts.

  kind_2:
    label: Which coupling is this, drawn with its pieces apart?
    figure: concept-oldham-coupling
    options:
      oldham:
        text: An Oldham coupling
        right: true
        reason: The middle disc slides in two grooves at right angles.
      flange:
        text: A flange coupling
        reason: A flange coupling has no loose piece between its halves.
      hooke:
        text: A Hooke's coupling
        reason: Nothing in a Hooke's coupling slides in a groove.
      gear:
        text: A gear coupling
        reason: A gear coupling has teeth all round its hubs.

  kind_3:
    label: Which coupling is this?
    figure: concept-hooke-coupling
    options:
      hooke:
        text: A Hooke's coupling
        right: true
        reason: Also called a universal joint, it lets shafts meet at an angle through two forks and a cross.
      oldham:
        text: An Oldham coupling
        reason: An Oldham coupling has no pivots.
      jaw:
        text: A jaw coupling
        reason: A jaw coupling has interlocking teeth, and no pivots.
      marine:
        text: A marine coupling
        reason: A marine coupling has no forks.

  kind_4:
    label: Which coupling is this?
    figure: concept-bushed-pin-coupling
    options:
      bushed:
        text: A bushed-pin coupling
        right: true
        reason: The rubber bushes cushion shock and take up a little misalignment.
      marine:
        text: A marine coupling
        reason: A marine coupling has no separate hubs or keys.
      protected:
        text: A protected flange coupling
        reason: That has rims that shroud its nuts, and is metal throughout.
      oldham:
        text: An Oldham coupling
        reason: An Oldham coupling needs no nuts.

  alignment:
    label: Which of these couplings need their shafts to be truly in line?
    multiple: true
    options:
      clamp:
        text: A clamp coupling
        right: true
        reason: It is rigid, so any misalignment bends the shafts and loads the bearings.
      marine:
        text: A marine coupling
        right: true
        reason: Its forged flanges are bolted solidly together.
      flange:
        text: A protected flange coupling
        right: true
        reason: Its rims only shroud the nuts. The flanges are still bolted solidly together.
      bushed:
        text: A bushed-pin coupling
        reason: Its halves can move a little on each other.
      universal:
        text: A universal coupling
        reason: Its parts are free to move on each other as it turns.

  offset:
    label: Two slow shafts are parallel, but their axes are 5 mm apart. Which single coupling suits them?
    options:
      oldham:
        text: An Oldham coupling
        right: true
        reason: Its middle disc slides to follow the offset, and both shafts turn at the same speed.
      hooke:
        text: A Hooke's coupling
        reason: A pair of them could do it, with a short shaft between, but one alone cannot.
      muff:
        text: A muff coupling
        reason: It is rigid, and leaves no room for any offset.
      flange:
        text: A flange coupling
        reason: Bolting it up would bend the shafts.

  spigot:
    label: >-
      One half of a flange coupling has a shallow spigot that enters a recess in the other. What is it for?
    options:
      centring:
        text: To centre the two halves
        right: true
        reason: The close fit keeps the two shafts on one axis.
      torque:
        text: To carry most of the torque
        reason: It is round, so it could turn in its recess.
      sliding:
        text: To let the shafts slide apart
        reason: The bolts hold the two faces together.
      oil:
        text: To keep oil in the coupling
        reason: Nothing moves inside this coupling, so it needs no oil.

  clamp_bolts:
    label: A clamp coupling is designed to drive by friction alone. Which stress sets the size of its bolts?
    options:
      tension:
        text: Tension in the core
        right: true
        reason: The bolts pull the halves on to the shafts, and that pressure gives the friction.
      shear:
        text: Shear in the shank
        reason: Both halves turn together, and do not try to slide across the bolts.
      crushing:
        text: Crushing of the shank
        reason: The bolts lie in clearance holes and do not bear on them.
      bending:
        text: Bending of the shank
        reason: The heads and nuts sit on flat seats, with no sideways load between them.

  square_key:
    label: >-
      A square key is sunk half in the shaft and half in the hub. It is equally strong in shear and in
      crushing when the allowable crushing stress is how many times the allowable shear stress?
    options:
      two:
        text: "2"
        right: true
        reason: It is sheared across its whole width, but crushed on only half of its height.
      one:
        text: "1"
        reason: That takes the whole height of the key to bear on the hub.
      half:
        text: "0.5"
        reason: That takes the crushed area to be the larger of the two.
      four:
        text: "4"
        reason: That takes only a quarter of the key's height to bear on the hub.

  service:
    label: Why is a coupling's rated torque multiplied by a service factor?
    options:
      peaks:
        text: To allow for starting and shock
        right: true
        reason: Power and speed give only the mean torque, and the coupling must carry the peaks.
      losses:
        text: To allow for power lost in it
        reason: A coupling loses almost no power.
      flaws:
        text: To allow for flaws in the metal
        reason: That is the job of the factor of safety in the allowable stress.
      keyway:
        text: To allow for the shaft's keyways
        reason: Those weaken the shaft, but do not change the torque.
