title: Fastenings and locking devices
difficulty: easy
statement: >-
  These questions are about the common screwed fastenings, and the ways to keep them from working loose.
pick: 4
steps:
  fastening_1:
    label: What is this fastening called?
    figure: concept-through-bolt
    options:
      through:
        text: A through bolt
        right: true
        reason: It passes plain holes in both parts and clamps them between its head and a nut.
      tap:
        text: A tap bolt
        reason: A tap bolt alone could not hold these two plates together.
      eye:
        text: An eye bolt
        reason: An eye bolt has a ring for a head.
      foundation:
        text: A foundation bolt
        reason: A foundation bolt has one end buried in concrete or masonry.

  fastening_2:
    label: What is this fastening called?
    figure: concept-tap-bolt
    options:
      tap:
        text: A tap bolt
        right: true
        reason: It has a head, and screws into a tapped hole in one of the parts.
      carriage:
        text: A carriage bolt
        reason: A carriage bolt has a domed head over a square neck.
      fitted:
        text: A fitted bolt
        reason: A fitted bolt fills a reamed hole, and this one has clearance in the cover.
      grub:
        text: A grub screw
        reason: A grub screw has no head.

  fastening_3:
    label: What is this fastening called?
    figure: concept-stud
    options:
      stud:
        text: A stud
        right: true
        reason: It is threaded at both ends. One stays in the casting, and the other takes a nut.
      cap:
        text: A cap screw
        reason: A cap screw has a head of its own.
      through:
        text: A through bolt
        reason: Look again at how the lower end is held.
      dowel:
        text: A dowel
        reason: A dowel is a plain pin that locates parts without clamping them.

  fastening_4:
    label: What is this fastening called?
    figure: concept-set-screw
    options:
      set:
        text: A set screw
        right: true
        reason: Its point presses on the shaft and holds the hub by friction.
      tap:
        text: A tap bolt
        reason: A tap bolt clamps parts together, and this fastening pushes them apart.
      taper:
        text: A taper pin
        reason: A taper pin has no thread, and passes right through the shaft.
      key:
        text: A sunk key
        reason: A sunk key lies along the shaft, in a groove.

  locking_1:
    label: Which locking device is this?
    figure: concept-jam-nut
    options:
      jam:
        text: A jam nut
        right: true
        reason: Two nuts tightened against each other wedge on the thread and hold by friction.
      cap:
        text: A cap nut
        reason: A cap nut has a dome that covers the end of the bolt.
      washer:
        text: A spring washer
        reason: A spring washer is a split coil with no flats or thread.
      plate:
        text: A locking plate
        reason: A locking plate lies beside the nut and is screwed to the clamped part.

  locking_2:
    label: Which kind of nut is this?
    figure: concept-castle-nut
    options:
      castle:
        text: A castle nut
        right: true
        reason: A split pin passes the slots in its crown and a hole in the bolt.
      ring:
        text: A ring nut
        reason: A ring nut needs no hole through its bolt.
      wing:
        text: A wing nut
        reason: A wing nut has two ears for turning by hand.
      flange:
        text: A flange nut
        reason: A flange nut spreads out at its base, like a washer.

  locking_3:
    label: Which kind of nut is this?
    figure: concept-sawn-nut
    options:
      sawn:
        text: A sawn nut
        right: true
        reason: Closing the cut pinches the bolt's thread and adds friction.
      jam:
        text: A jam nut
        reason: A jam nut needs no small screw.
      cap:
        text: A cap nut
        reason: A cap nut is closed over the end of the bolt.
      castle:
        text: A castle nut
        reason: A castle nut needs no small screw.

  locking_4:
    label: Which kind of nut is this?
    figure: concept-ring-nut
    options:
      ring:
        text: A ring nut
        right: true
        reason: Also called a Penn nut, it has a round lower part that a set screw holds in a recess.
      castle:
        text: A castle nut
        reason: A castle nut needs no recess in the clamped part.
      nylon:
        text: A nylon-insert nut
        reason: That nut grips with a plastic collar at its top, and needs no other part.
      wing:
        text: A wing nut
        reason: A wing nut is turned by hand and has no hexagon.

  positive:
    label: Which of these lock a nut positively, without relying on friction?
    multiple: true
    options:
      pin:
        text: A pin through nut and bolt
        right: true
        reason: The nut cannot turn unless the pin is sheared.
      plate:
        text: A screwed-down locking plate
        right: true
        reason: The plate fits the nut's flats and stands in the way of its turning.
      tab:
        text: A tab washer bent against a flat
        right: true
        reason: One tab is held by the clamped part, and the other stands in the nut's way.
      washer:
        text: A spring washer under the nut
        reason: It keeps the threads pressed together, but nothing stands in the nut's way.
      tight:
        text: A higher tightening torque
        reason: It presses the threads harder together, but nothing stands in the nut's way.

  washer_size:
    label: Which dimension gives a plain washer its nominal size?
    options:
      hole:
        text: Its bolt's diameter
        right: true
        reason: A washer is named by the bolt that it fits. Its hole is a little larger, for clearance.
      outside:
        text: Its outside diameter
        reason: Washers of one nominal size come in several outside diameters.
      thickness:
        text: Its thickness
        reason: Washers of one nominal size come in several thicknesses.
      width:
        text: The width of its face
        reason: That varies between the small, normal and large series of one size.
