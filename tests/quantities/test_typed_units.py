from math import pi

import pytest

LB = 4.4482216152605  # newtons

# A field, what one typed unit is worth in it, and ways to type that unit.
SPELLINGS = [
    ("kN*m", 1, "kN*m|kN·m|kN-m|kN–m|kNm|kN m|kN.m|kN . m|kN×m|kN x m|KNM|knm|Kn-M|k N m|k.N.m|m·kN|mkN|kJ"),
    ("kN*m", 1, "kilonewton metres|kilo-newton meter|Kilo Newton-Meters|(kN m)|[kN·m]|kN(m)|kN_m|kN-m."),
    ("N*m", 1, "Nm|nm|NM|N.m.|mN|mn|m.N|newtonmetres|joules"),
    ("N*mm", 1, "Nmm|nmm|NMM|N-mm|newton millimetres|mNm|mmN"),
    (
        "lbf*ft",
        1,
        "ft-lbs|ft·lbf|lbft|ftlb|lbfft|lb.-ft.|foot-pounds|pound feet|FT LBS|ft pounds-force|lb f ft",
    ),
    ("lbf*inch", 1, "in-lb|in.-lb|inlbs|lbin|lb·in|inch pounds|lbf in|lb_f in"),
    (
        "MPa",
        1,
        "MPa|Mpa|mpa|MPA|M Pa|mega pascals|N/mm2|N/mm^2|N/mm**2|N/mm²|n/MM2|N / mm ^ 2|N/mm 2|N/(mm^2)",
    ),
    ("MPa", 1, "N mm^-2|N·mm⁻²|N mm-2|Nmm-2|N.mm^(-2)|N/mm/mm|N/mm.mm|N/(mm*mm)|MN/m2|mn/m2|MNm^-2"),
    ("MPa", 1, "N per sq mm|N/sq.mm|N/sqmm|N/mm sq|newtons per square millimetre|N per mm squared"),
    ("psi", 1, "psi|PSI|p.s.i.|lb/in2|lbs/in²|lbf/in.^2|lb/sq. in.|pounds per square inch|lb in^-2"),
    ("psi", 1000, "ksi|kpsi|kips/in2|kip per sq in"),
    ("MPa", 0.0980665, "kgf/cm2|kg-f/cm²|kilograms force per square centimetre"),
    ("Pa", 0.001, "mPa|millipascal"),
    ("N", 1e6, "MN|mn|Mn|meganewtons"),
    ("N", 0.001, "mN|millinewtons"),
    ("N", LB, "lb|lbs|LBS|lbf|lb.|pounds|pound-force|lb(f)"),
    ("N", 1000 * LB, "kip|kips|klbf"),
    ("W", 0.001, "mW|milliwatts"),
    ("W", 1e6, "MW|Mw|megawatt"),
    ("W", 1000, "kW|kw|KW|kilowatts|kJ/s|kN·m/s|kNm per second"),
    ("hp", 1, "hp|HP|h.p.|horsepower|horse power"),
    ("mm", 1, "mm|MM|Mm|mms|m.m.|millimeters|milli-metres"),
    ("mm", 1e-6, "nm|nanometres"),
    ("mm", 25.4, "in|in.|ins|inch|Inches"),
    ("mm**2", 1, "mm2|sq mm|square millimetres|mm square|mm*mm"),
    ("inch**3", 1, "in3|cu in|cu. in.|cubic inches|inches cubed"),
    ("mm**4", 1e4, "cm4|cm⁴|(cm^2)^2|cm²·cm²"),
    (
        "rpm",
        1,
        "rpm|RPM|r.p.m.|R.P.M|rev/min|r/min|revs per minute|min^-1|min⁻¹|/min|1/min|(1/min)|per minute",
    ),
    ("rpm", 60, "rev/s|rps|r.p.s.|Hz|hz|revolutions per second"),
    ("rpm", 30 / pi, "rad/s|rad/sec|rads/s|rad s^-1|rads-1|radians per second"),
    ("m/s", 1, "m/s|m/sec|ms^-1|ms⁻¹|m s-1|metres per second"),
    ("m/s", 0.00508, "fpm|ft/min|feet per minute"),
    ("deg", 1, "°|deg|degs|Degrees"),
    ("deg", 1 / 60, "'|arcmin"),
    ("deg/m", 1, "°/m|deg per metre"),
    ("kN*m/rad", 1, "kN·m/rad|kNm per radian|kN·m|kNm"),
    ("kN*m/rad", 180 / pi, "kN·m/deg|kNm/°"),
    ("N*s/mm", 1, "Ns/mm|N/mm·s|N/(mm/s)"),
    ("Pa*s", 0.001, "mPa·s|mPas|cP"),
    ("kg*m**2", 1, "kg·m²|kgm2|kg m^2"),
    ("kg", 0.45359237, "lbm|pounds mass"),
    ("percent", 1, "%|percent|per cent"),
    ("1", 0.01, "%"),
    ("1", 1, "mm/mm|bolts|Rivets|turns|teeth|leaves"),
    ("rev", 1e6, "million rev|millions of revolutions|Mrev"),
]


@pytest.mark.parametrize(
    ("field", "worth", "unit"),
    [(field, worth, unit) for field, worth, units in SPELLINGS for unit in units.split("|")],
)
def test_spellings(value_in, field, worth, unit):
    assert value_in(f"2.5 {unit}", field) == pytest.approx(2.5 * worth, rel=1e-9)
    if not unit[0].isdigit():
        assert value_in(f"2.5{unit}", field) == pytest.approx(2.5 * worth, rel=1e-9)


@pytest.mark.parametrize(
    ("unit", "field", "typed", "wanted"),
    [
        ("kN", "MPa", "a force", "a stress or pressure"),
        ("kg", "kN", "a mass", "a force"),
        ("lb", "kg", "a force", "a mass"),
        ("Nm", "mm", "a moment or torque", "a length"),
        ("deg", "1", "an angle", "a pure number"),
        ("deg", "percent", "an angle", "a pure number"),
        ("%", "deg", "a percentage", "an angle"),
        ("rpm", "m/s", "a speed of rotation", "a linear speed"),
        ("N·m", "N*m/deg", "a moment or torque", "a torque per angle"),
        ("N·m/rad", "N*m", "a torque per angle", "a moment or torque"),
        ("N", "N/mm**3", "a force", "a measure of force/length³"),
        # None of these may be split into smaller units to fit the field.
        ("MN", "kN*m", "a force", "a moment or torque"),
        ("min", "kN*m", "a time", "a moment or torque"),
        ("MPa", "N/mm", "a stress or pressure", "a force per length"),
        ("mpa", "N/mm", "a stress or pressure", "a force per length"),
        ("MPas", "N*s/mm", "a viscosity", "a measure of force·time/length"),
        ("mm", "mm**2", "a length", "an area"),
        ("Nmm", "N*mm**2", "a moment or torque", "a measure of force·length²"),
    ],
)
def test_a_unit_of_the_wrong_kind_is_named_by_kind_alone(refusal, unit, field, typed, wanted):
    message = refusal(f"5 {unit}", field, require_unit=True)
    assert message.startswith(f"You typed {typed}, but {wanted} is wanted. ")


@pytest.mark.parametrize(
    ("unit", "field", "advice"),
    [
        ("mw", "kW", "could be MW or mW"),
        ("mj", "J", "could be mJ or MJ"),
        ("mpa s", "Pa*s", "could be mPa or MPa"),
        ("s^-1", "rad/s", "revolutions or radians"),
        ("tons", "kN", "several sizes"),
        ("kg/cm2", "MPa", "kilogram is a mass"),
        ("lb", "kg", "lbm"),
        ("mm", "1", "Leave out the unit"),
        ("kNx", "kN", "“kNx” is not a known unit"),
        ("k", "kN", "not a known unit"),
        ("bolts", "mm", "not a known unit"),
        ("MPa (compressive)", "MPa", "leave out any remark"),
        ("kN * 3 m", "kN*m", "one value"),
        ("mm 25", "mm", "one value"),
        ("N/", "N", "unfinished"),
        ("N//mm", "N/mm", "unfinished"),
        ("N/(mm", "N/mm", "unfinished"),
        ("mm^0", "1", "too involved"),
        ("((mm^9)^9)^9", "mm", "too involved"),
        ("mm " * 30, "mm", "too involved"),
        ("mw " * 6, "kW", "too involved"),
        ("Hz mw mj mn nm kNm mm", "kW", "too involved"),
        ("(" * 30 + "mm" + ")" * 30, "mm", "deep"),
    ],
)
def test_refusals_say_what_to_change(refusal, unit, field, advice):
    assert advice in refusal(f"5 {unit}", field)
