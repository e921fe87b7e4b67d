import pytest

from grader.quantities.reading import Unreadable, read_quantity
from grader.quantities.units import parse_unit


@pytest.fixture(scope="session")
def value_in():
    """What a text is worth in the unit of its field."""

    def read(text, field="1", **options):
        unit = parse_unit(field)
        return read_quantity(text, unit, **options).value / unit.factor

    return read


@pytest.fixture(scope="session")
def refusal(value_in):
    """The message that an unreadable text gets."""

    def refuse(text, field="1", **options):
        with pytest.raises(Unreadable) as caught:
            value_in(text, field, **options)
        return str(caught.value)

    return refuse
