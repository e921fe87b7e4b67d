"""Machine parts and symbols that several figures share."""

from grader.figures.parts.diagram import Diagram
from grader.figures.parts.fasteners import (
    bolt,
    bolt_circle,
    hexagon_plan,
    hexagon_side,
    nut,
    rivet,
    rivet_plan,
    screw,
    stud,
    tapped_hole,
    thread_profile,
    threaded_rod,
    washer,
)
from grader.figures.parts.shafts import flange_face, flange_section, shaft, shaft_section
from grader.figures.parts.springs import spring
from grader.figures.parts.supports import bearing, centroid, ground, support, tilting_edge

__all__ = [
    "Diagram",
    "bearing",
    "bolt",
    "bolt_circle",
    "centroid",
    "flange_face",
    "flange_section",
    "ground",
    "hexagon_plan",
    "hexagon_side",
    "nut",
    "rivet",
    "rivet_plan",
    "screw",
    "shaft",
    "shaft_section",
    "spring",
    "stud",
    "support",
    "tapped_hole",
    "thread_profile",
    "threaded_rod",
    "tilting_edge",
    "washer",
]
