"""Between stored times, which are UTC, and a course's wall clock."""

from datetime import datetime, timedelta
from functools import cache, lru_cache
from zoneinfo import ZoneInfo, available_timezones

from grader.course.context import Refusal


@cache
def zone_names() -> list[str]:
    places = (name for name in available_timezones() if "/" in name and not name.startswith("Etc/"))
    return ["UTC", *sorted(places)]


def wall_clock(time: float, zone: str) -> datetime:
    return datetime.fromtimestamp(time, ZoneInfo(zone))


def from_wall_clock(local: datetime, zone: str) -> float:
    """The time at which the zone's clocks show this. Of an hour that comes twice, the second is meant."""
    time = local.replace(tzinfo=ZoneInfo(zone), fold=1).timestamp()
    if wall_clock(time, zone).replace(tzinfo=None) != local.replace(tzinfo=None):
        raise Refusal(f"The clocks in {zone} skip this time. Choose one an hour later.")
    return time


def days_later(time: float, days: int, zone: str) -> float:
    """The same time on the wall clock, so that a change of the clocks costs nobody an hour."""
    return (wall_clock(time, zone) + timedelta(days=days)).timestamp() if days else time


@lru_cache(maxsize=1024)  # a class shares its due times
def time_text(time: float, zone: str) -> str:
    local = wall_clock(time, zone)
    return f"{local:%a} {local.day} {local:%b %Y, %H:%M %Z}"
