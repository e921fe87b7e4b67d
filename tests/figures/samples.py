"""Data for figures, written as a page would print it."""

import math
import re

from grader.figures import Data

LBF, INCH = 4.4482216, 25.4
FACTORS = {"": 1, "mm": 1, "m": 1e3, "in": INCH, "N": 1, "kN": 1e3, "kip": 1e3 * LBF, "°": math.pi / 180}
FACTORS |= {
    "N·m": 1e3,
    "kN·m": 1e6,
    "lbf·ft": 12 * INCH * LBF,
    "MPa": 1,
    "GPa": 1e3,
    "ksi": 1e3 * LBF / INCH**2,
}
SYMBOLS = {"x_bar": r"\bar{x}", "rho_max": r"\rho_{\max}", "F_max": r"F_{\max}", "F_min": r"F_{\min}"}


def _read(text):
    pairs = (item.split("=") for item in text.split(",") if item.strip())
    return {name.strip(): shown.strip() for name, shown in pairs}


def _value(shown):
    number, unit = re.fullmatch(r"M?([-\d.]+) ?(.*)", shown).groups()
    return float(number) * FACTORS[unit]


def sample(givens, steps="", *, solved=False):
    """`sample("n=10, D=400 mm", "d=M30")`. The steps have values only when `solved`."""
    names = _read(givens) | _read(steps)
    shown = names if solved else _read(givens)
    symbols = {name: SYMBOLS.get(name, f"{name[0]}_{{{name[1:]}}}" if name[1:] else name) for name in names}
    return Data({name: _value(text) for name, text in shown.items()}, shown, symbols, solved)


# For each figure: givens and steps of a usual variant, then of extreme ones.
CASES = {
    "bolt-coupling-capacity": [
        ("n=10, d=20 mm, D=400 mm", "T=25.13 kN·m"),
        ("n=4, d=24 mm, D=150 mm", "T=5.429 kN·m"),
        ("n=16, d=0.375 in, D=24 in", "T=10603 lbf·ft"),
    ],
    "bolt-coupling-two-circles": [
        ("n1=8, D1=400 mm, n2=6, D2=300 mm, d=10 mm", "T=10.72 kN·m"),
        ("n1=16, D1=20 in, n2=4, D2=6.5 in, d=0.875 in", "T=49380 lbf·ft"),
    ],
    "bolt-coupling-stresses": [
        ("T=700 lbf·ft, n1=8, D1=12 in, n2=6, D2=9 in, d=0.5 in", ""),
        ("T=12500 N·m, n1=12, D1=250 mm, n2=10, D2=170 mm, d=20 mm", ""),
    ],
    "bolt-coupling-bolt-count": [
        ("T=14 kN·m, D1=400 mm, n2=6, D2=300 mm, d=10 mm", "n1=12"),
        ("T=22500 lbf·ft, D1=16 in, n2=5, D2=8 in, d=0.625 in", "n1=19"),
    ],
    "bolt-coupling-two-materials": [
        ("n1=6, d1=0.5 in, D1=12 in, G1=12000 ksi, n2=4, d2=0.75 in, D2=8 in, G2=4000 ksi", "T=6479 lbf·ft"),
        ("n1=16, d1=24 mm, D1=500 mm, G1=28 GPa, n2=12, d2=10 mm, D2=380 mm, G2=80 GPa", "T=68.25 kN·m"),
    ],
    "rivet-group-row": [
        ("P=14 kN, e=120 mm, a=40 mm, b=120 mm, d=20 mm", ""),
        ("P=12.5 kip, e=16 in, a=1.25 in, b=3.75 in, d=0.875 in", ""),
        ("P=25 kN, e=80 mm, a=30 mm, b=200 mm, d=12 mm", ""),
    ],
    "rivet-group-two-couples": [
        ("F=14 kip, eF=10 in, eP=6 in, a=3 in, b=2 in, d=0.875 in", ""),
        ("F=120 kN, eF=400 mm, eP=100 mm, a=60 mm, b=35 mm, d=20 mm", ""),
        ("F=45 kN, eF=150 mm, eP=300 mm, a=120 mm, b=80 mm, d=16 mm", ""),
    ],
    "rivet-group-unsymmetric": [
        ("a=80 mm, b=80 mm, c=40 mm, e=220 mm, d=10 mm", "x_bar=32 mm, rho_max=86.16 mm, P=6.543 kN"),
        ("a=6 in, b=2.5 in, c=1.25 in, e=16 in, d=0.75 in", "x_bar=2.4 in, rho_max=3.811 in, P=4.264 kip"),
    ],
    "rivet-group-eccentric": [
        (
            "W=13.5 kN, e=250 mm, a=200 mm, b=200 mm",
            "F1=3.375 kN, F2=5.966 kN, F_max=8.687 kN, F_min=4.302 kN",
        ),
        ("W=10 kip, e=20 in, a=3 in, b=4 in", "F1=2.5 kip, F2=20 kip, F_max=21.59 kip, F_min=18.61 kip"),
        ("W=40 kN, e=150 mm, a=240 mm, b=100 mm", "F1=10 kN, F2=11.54 kN, F_max=21.12 kN, F_min=4.486 kN"),
    ],
    "pillar-crane-bolts": [
        ("W=100 kN, e=5 m, D=2 m, Dp=1.6 m, n=8", "L=4 m, d=M36"),
        ("W=45 kN, e=7.25 m, D=1.2 m, Dp=1.05 m, n=16", "L=6.65 m, d=M33"),
    ],
    "pillar-crane-reach": [
        ("W=60 kN, D=600 mm, Dp=500 mm, d=M30", "L1=123.2 mm, L2=476.8 mm, e=1.123 m"),
        ("W=125 kN, D=1200 mm, Dp=850 mm, d=M48", "L1=299.5 mm, L2=900.5 mm, e=2.514 m"),
    ],
    "flanged-bearing-bolts": [
        ("W=400 kN, L=250 mm, D=650 mm, Dp=500 mm, n=4", "d=M52"),
        ("W=85 kN, L=400 mm, D=400 mm, Dp=340 mm, n=12", "d=M24"),
        ("W=250 kN, L=120 mm, D=800 mm, Dp=650 mm, n=6", "d=M22"),
    ],
    "knuckle-joint-design": [
        ("P=150 kN", "d=52 mm, d1=52 mm, d2=104 mm, d3=78 mm, t=65 mm, t1=40 mm, t2=26 mm"),
    ],
    "knuckle-joint-tie-rod": [("P=70 kN", "d=36 mm")],
    "knuckle-joint-capacity": [
        ("d=40 mm, d1=30 mm, d2=70 mm, t=45 mm, t1=25 mm", "P=77.75 kN"),
        ("d=60 mm, d1=65 mm, d2=100 mm, t=50 mm, t1=22 mm", "P=84.7 kN"),
        ("d=25 mm, d1=30 mm, d2=70 mm, t=45 mm, t1=30 mm", "P=39.27 kN"),
    ],
    "knuckle-pin-bending": [
        ("P=150 kN, d1=52 mm, t=65 mm, t1=40 mm", "M=2219 N·m"),
        ("P=40 kN, d1=40 mm, t=60 mm, t1=18 mm", "M=420 N·m"),
    ],
}
