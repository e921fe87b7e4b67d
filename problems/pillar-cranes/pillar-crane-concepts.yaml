title: Ideas behind the bolts of a round base
difficulty: easy
statement: >-
  A pillar crane stands on a round base, held down by a ring of equal bolts. Use the usual design model, in
  which the base and its foundation are rigid and the bolts are elastic. Ignore preload.
pick: 3
steps:
  worst:
    label: Which of the lettered bolts carries the greatest tension?
    figure: concept-crane-base
    options:
      d:
        text: Bolt D
        right: true
        reason: It lies opposite the load, where the base lifts most.
      a:
        text: Bolt A
        reason: "Being near the load does not stretch a bolt: the base hardly lifts here."
      b:
        text: Bolt B
        reason: The base lifts here, but it lifts more elsewhere.
      c:
        text: Bolt C
        reason: It is heavily loaded, but the base lifts still more at another bolt.

  tipping:
    label: About which line is the base taken to tip?
    options:
      rim:
        text: A tangent to the rim of the base
        right: true
        reason: >-
          A rigid base cannot sink into its foundation, so it pivots on the point of its rim nearest the load.
      diameter:
        text: A diameter through the pillar's axis
        reason: Half of the base would have to sink into the foundation.
      circle:
        text: A tangent to the circle of bolts
        reason: The part of the base beyond the bolts would have to sink into the foundation.
      pillar:
        text: A tangent to the foot of the pillar
        reason: The pillar and the base move as one, and much of the base lies beyond this line.

  sharing:
    label: >-
      A bolt 0.5 m from the tipping line takes 10 kN from the overturning moment. What does a bolt 1.5 m from
      that line take?
    options:
      triple:
        text: 30 kN
        right: true
        reason: A bolt's stretch, and so its tension, is in proportion to its distance from the line.
      same:
        text: 10 kN
        reason: A tipping base does not stretch all its bolts equally.
      third:
        text: 3.3 kN
        reason: The bolts do not each supply the same moment.
      nine:
        text: 90 kN
        reason: The square of the distance belongs to a bolt's moment, not to its force.

  slewing:
    label: >-
      The jib can slew through a full circle. Which bolts must be sized for the greatest tension that any bolt
      sees?
    options:
      every:
        text: Every bolt in the ring
        right: true
        reason: As the jib goes round, each bolt takes its turn in the worst place.
      one:
        text: One bolt in the ring
        reason: That would do only if the load never changed its direction.
      half:
        text: Half of the ring
        reason: The jib can also point the opposite way.
      alternate:
        text: Every second bolt
        reason: The jib can stop in line with any of the bolts.

  more_bolts:
    label: >-
      A ring of 12 bolts is replaced by one of 6 on the same circle. What happens to the greatest tension that
      the overturning moment can put in a bolt?
    options:
      double:
        text: It is doubled
        right: true
        reason: >-
          The sum of the squared distances from the tipping line is in proportion to the number of bolts.
      four:
        text: It is quadrupled
        reason: It is the distances that are squared, not the number of bolts.
      same:
        text: It does not change
        reason: The bolts that were removed carried part of the moment.
      root:
        text: It rises by 41 %
        reason: The square root enters when a diameter is found from a force, not here.

  easing:
    label: Which changes lower the greatest tension force in a bolt?
    multiple: true
    options:
      reach:
        text: Shortening the jib's reach
        right: true
        reason: The load's lever arm, and so the overturning moment, is smaller.
      base:
        text: Widening the base and bolt circle
        right: true
        reason: The bolts gain longer lever arms, while the load's arm shortens.
      taller:
        text: Making all the bolts longer
        reason: Each then stretches further, but they must still balance the same moment.
      steel:
        text: Making all the bolts of stronger steel
        reason: That raises what a bolt may carry, but does not change what it is asked to carry.
      size:
        text: Making all the bolts one size larger
        reason: That lowers the stress, but equal bolts still share the moment in the same way.

  sizing:
    label: >-
      A bolt needs a core of at least 27.5 mm. The cores of M27, M30, M33 and M36 are 23.3, 25.7, 28.7 and
      31.1 mm. Which is the smallest that will do?
    options:
      m33:
        text: M33
        right: true
        reason: It is the first whose core is no less than the size needed.
      m27:
        text: M27
        reason: Its name is near the size needed, but the name is measured over the crests.
      m30:
        text: M30
        reason: Its outside diameter is large enough, but it would be overstressed at the roots of its thread.
      m36:
        text: M36
        reason: It is strong enough, but it is not the smallest that is.

  dowels:
    label: >-
      A round flange of the same kind is bolted to a wall, with bolts in clearance holes and two close-fitting
      dowels. What are the dowels there to carry?
    options:
      shear:
        text: The shear along the wall
        right: true
        reason: They fit their holes, so they take the sliding force and leave the bolts in tension alone.
      tension:
        text: The pull away from the wall
        reason: A plain pin has no head or thread with which to hold a pull.
      moment:
        text: The overturning moment
        reason: That needs forces at right angles to the wall, and a plain pin would slide out.
      preload:
        text: The bolts' tightening force
        reason: That force is balanced by pressure between the flange and the wall.
