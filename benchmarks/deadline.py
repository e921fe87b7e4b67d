"""Deadline night, against the real server on loopback. docs/performance.md says what each figure counts.

Usage: python benchmarks/deadline.py [start] [gradebook] [submissions] [sign-ins] [quiz] [hard-quiz]
"""

import asyncio
import compileall
import random
import resource
import statistics
import sys
import tempfile
import time
from collections import Counter
from functools import partial
from pathlib import Path
from urllib.parse import urlencode

import uvloop
from load import Browser, Server, Visit, flat_out, percentile_ms, show, spread, stolen_seconds
from term import PASSWORD, Term, build_term

import grader
from grader.store import queries
from grader.store.records import Assignment, Sitting

STUDENTS, WEEKS = 2000, 30
# Of 4, 6 and 7 steps; the library's median is 6. Each has a figure that is drawn from the student's numbers.
PROBLEMS = ("pillar-crane-bolts", "rivet-group-eccentric", "cylinder-cover-studs")
RUSH_SECONDS = 10  # within which all the students of a quiz arrive
ROUNDS = 5
CLASS = 200

luck = random.Random(1)


class Students:
    """Browsers at an assignment, each with its own variants and sheets for them."""

    def __init__(self, term: Term, server: Server, assignment: Assignment, size: int) -> None:
        self.term, self.assignment, self.paths = term, assignment, term.problem_paths(assignment)
        self.by_member = {m.id: Browser(server, term.cookies[m.id]) for m in term.students[:size]}
        self.browsers = list(self.by_member.values())
        self.forms: dict[tuple[Browser, str], list[str]] = {}

    def work_out(self, sheets_each: int) -> None:
        for issued in queries.issued_variants(self.term.context.db, self.assignment.id):
            key = self.by_member[issued.member_id], self.paths[issued.item_id]
            self.forms[key] = self.term.sheets(issued, sheets_each, luck)

    async def open_all(self, browser: Browser) -> None:
        for path in self.paths.values():
            assert b"<svg" in await browser.get(path)

    async def submit_all(self, browser: Browser, *, follow: bool = False) -> None:
        for path in self.paths.values():
            await (browser.press if follow else browser.post)(path, self.forms[browser, path].pop())

    async def submissions_a_second(self, *, follow: bool = False) -> float:
        stored = partial(queries.submission_count, self.term.context.db, self.assignment.id)
        before = stored()
        rate = await flat_out(self.browsers, partial(self.submit_all, follow=follow))
        assert stored() - before == len(self.browsers) * len(self.paths)
        return rate * len(self.paths)

    def close(self) -> None:
        for browser in self.browsers:
            browser.close()


async def at_homework(term: Term, server: Server, sheets_each: int, size: int = CLASS) -> Students:
    students = Students(term, server, term.assign("Tonight's homework", PROBLEMS), size)
    await flat_out(students.browsers, students.open_all)
    students.work_out(sheets_each)
    return students


def replies(waits: list[float]) -> str:
    return f"median {percentile_ms(waits, 0.5):.0f} ms, 99 % within {percentile_ms(waits, 0.99):.0f} ms"


async def start(term: Term, _scratch: Path) -> None:
    compileall.compile_dir(Path(grader.__file__).parent, quiet=1)  # as pip does when it installs
    seconds = []
    for _ in range(ROUNDS):
        with Server(term.folder) as server:
            seconds.append(server.ready_seconds)
    median = statistics.median(seconds)
    show("From starting to the first page", f"{median:.2f} s, at worst {max(seconds):.2f}", "2 s", median < 2)


async def gradebook(term: Term, scratch: Path) -> None:
    small = build_term(scratch / "tenth", STUDENTS // 10, WEEKS)
    pages = {"page": "gradebook", "CSV": "gradebook/export/csv", "workbook": "gradebook/export/xlsx"}
    with Server(term.folder) as large_server, Server(small.folder) as small_server:
        teachers = [
            Browser(s, t.cookies[t.teacher.id]) for s, t in ((large_server, term), (small_server, small))
        ]
        for name, page in pages.items():
            for teacher in teachers * 3:
                await teacher.get(f"/courses/{term.course.id}/{page}")
            large, tenth = (statistics.median(teacher.waits[-3:]) for teacher in teachers)
            figure = f"{large:.2f} s, the first time {teachers[0].waits[-3]:.2f}"
            show(f"Gradebook {name}, {STUDENTS} students", figure, "under 2 s", large < 2)
            ratio = f"{large / tenth:.1f} times the {tenth:.2f} s"
            show("  against a tenth of the students", ratio, "at most 12", large <= 12 * tenth)
        student = Browser(large_server, term.cookies[term.students[0].id])
        for name, browser in (("An instructor's", teachers[0]), ("A student's", student)):
            for _ in range(3):
                await browser.get(f"/courses/{term.course.id}/")
            show(f"{name} front page", f"{percentile_ms(browser.waits[-3:], 0.5):.0f} ms")


async def submissions(term: Term, scratch: Path) -> None:
    new = build_term(scratch / "new", CLASS, 0)
    (scratch / "bare").mkdir()
    bare_program = [str(Path(__file__).with_name("bare.py"))]
    with (
        Server(term.folder) as server,
        Server(new.folder) as empty,
        Server(scratch / "bare", bare_program) as bare,
    ):
        late, early = await at_homework(term, server, ROUNDS + 1), await at_homework(new, empty, ROUNDS)
        form = next(iter(late.forms.values()))[0]
        posters = [Browser(bare) for _ in range(CLASS)]

        async def insert(path: str, browser: Browser) -> None:
            for _ in range(9):
                await browser.post(path, form)

        # They take turns, so that a busy moment of the machine falls on all alike.
        rounds = []
        for number in range(ROUNDS):
            inserts = 9 * max(
                [await flat_out(posters, partial(insert, path)) for path in ("/students", "/pages")]
            )
            rounds.append((inserts, await late.submissions_a_second(), await early.submissions_a_second()))
            if not number:
                paged = await late.submissions_a_second(follow=True)
        inserts, full, fresh = map(statistics.median, zip(*rounds, strict=True))
        show("Bare route, one durable insert", f"{inserts:.0f} a second")
        figure = f"{full:.0f} a second, {full / inserts:.2f} of the bare route"
        show("Submission", figure, "at least 0.25, aiming at 0.5", full >= inserts / 4)
        show("  with the page that follows", f"{paged:.0f} a second, {paged / inserts:.2f} of the bare route")
        show(
            "Cost in a full database against a new one",
            f"{fresh / full:.2f}",
            "no growth",
            fresh < 1.1 * full,
        )

        tireless = await at_homework(new, empty, 100, size=16)
        rates = [await tireless.submissions_a_second() for _ in range(100)]
        growth = statistics.median(rates[:20]) / statistics.median(rates[-20:])
        show("Cost of tries 81 to 100 against tries 1 to 20", f"{growth:.2f}")


async def sign_ins(term: Term, _scratch: Path) -> None:
    with Server(term.folder) as server:
        students = await at_homework(term, server, 2)
        quiet = await spread(students.browsers, students.submit_all, 4)
        crowd = {Browser(server): f"student{STUDENTS - 1 - number}" for number in range(200)}
        await flat_out(list(crowd), lambda browser: browser.get("/sign-in"))

        async def sign_in(browser: Browser) -> None:
            await browser.press("/sign-in", urlencode({"login": crowd[browser], "password": PASSWORD}))

        rate, busy = await asyncio.gather(
            flat_out(list(crowd), sign_in, len(crowd)), spread(students.browsers, students.submit_all, 4)
        )
        show("150 submissions a second", replies(quiet))
        show("  during 200 sign-ins at once", replies(busy), "within 500 ms", percentile_ms(busy, 0.99) < 500)
        show("  the sign-ins", f"{rate:.0f} a second, all done in {len(crowd) / rate:.1f} s")
        show("  memory", f"{server.peak_megabytes():.0f} MB", "under 300 MB", server.peak_megabytes() < 300)


async def quiz(term: Term, _scratch: Path) -> None:
    await _sit_quiz(term, STUDENTS, as_targeted=True)


async def hard_quiz(term: Term, _scratch: Path) -> None:
    """It is published as the crowd arrives, and everybody goes through the overview to hand it in."""
    for size in (STUDENTS, STUDENTS // 2):
        await _sit_quiz(term, size, as_targeted=False)


async def _sit_quiz(term: Term, size: int, *, as_targeted: bool) -> None:
    with Server(term.folder) as server:
        db = term.context.db
        teacher = Browser(server, term.cookies[term.teacher.id])
        export = partial(teacher.get, f"/courses/{term.course.id}/gradebook/export/csv")
        exam = term.assign("Quiz", PROBLEMS, kind="quiz", minutes=30, tries=1, due_at=time.time() + 3600)
        students, overview = Students(term, server, exam, size), term.path(exam)
        *earlier, last = students.paths.values()

        async def begin(browser: Browser) -> None:
            await browser.get(overview)
            assert b"<svg" in await browser.press(f"{overview}/start")

        async def work(browser: Browser) -> None:
            for path in earlier:
                await browser.autosave(path, students.forms[browser, path].pop())

        async def hand_in(browser: Browser) -> None:
            form = f"{students.forms[browser, last].pop()}&action={'hand-in' if as_targeted else 'next'}"
            page = await browser.press_in_quiz(last, form)
            if not as_targeted:
                page = await browser.press(f"{overview}/hand-in")
            assert b"Your quiz is handed in" in page

        async def rush(name: str, visit: Visit) -> None:
            began, stolen = time.perf_counter(), stolen_seconds()
            crowd = asyncio.ensure_future(spread(students.browsers, visit, RUSH_SECONDS))
            teacher.waits = []
            while not crowd.done():  # one export after another, throughout
                await export()
            waits, seconds = crowd.result(), time.perf_counter() - began
            what = f"{size} students {name} within {RUSH_SECONDS} s"
            show(what, replies(waits), "500 ms", percentile_ms(waits, 0.99) < 500)
            exports = f"{len(teacher.waits)} exports, the slowest in {max(teacher.waits):.1f} s"
            show("  no error", f"{len(waits)} replies and {exports}, over {seconds:.0f} s")
            show("  processor time that the host took away", f"{stolen_seconds() - stolen:.1f} s")

        if as_targeted:
            show("Preparing a quiz", f"{await server.until_idle():.0f} s")
        await rush("open a quiz" if as_targeted else "open a quiz that has just been published", begin)
        students.work_out(1)
        saves = len(earlier) * await flat_out(students.browsers, work)
        await rush("hand it in" if as_targeted else "review it and hand it in", hand_in)
        sheets = Counter(marked.issued.id for marked in queries.marked_work(db, exam.id))
        each_variant = [sheets[issued.id] for issued in queries.issued_variants(db, exam.id)]
        assert [sitting.handed_in for sitting in db.all(Sitting, assignment_id=exam.id)] == [1] * size
        assert each_variant == [1] * size * len(PROBLEMS)
        show("  each student", "one sitting, and one variant and one marked sheet of each problem")
        if as_targeted:
            show("  autosaves", f"{saves:.0f} a second")
            _take_back(term, exam)
            await rush("run out of time", lambda browser: browser.get(overview))
            assert queries.submission_count(db, exam.id) == size * len(PROBLEMS)
            _take_back(term, exam)
            await teacher.get(f"/courses/{term.course.id}/gradebook")
            assert queries.submission_count(db, exam.id) == size * len(PROBLEMS)
            show(f"  marking {size} abandoned quizzes at once", f"{teacher.waits[-1]:.1f} s")
        show("  memory", f"{server.peak_megabytes():.0f} MB", "under 300 MB", server.peak_megabytes() < 300)
        students.close()
        db.change(exam, published=False)  # so that the next export is no larger


def _take_back(term: Term, exam: Assignment) -> None:
    """As if nobody had handed in, and time had run out."""
    db = term.context.db
    with db.write():
        for marked in queries.marked_work(db, exam.id):
            db.remove(marked.submission)
        for sitting in db.all(Sitting, assignment_id=exam.id):
            db.change(sitting, handed_in=0, settled=False, started_at=sitting.started_at - 3600)


PARTS = {
    "start": start,
    "gradebook": gradebook,
    "submissions": submissions,
    "sign-ins": sign_ins,
    "quiz": quiz,
    "hard-quiz": hard_quiz,
}


def main(names: list[str]) -> None:
    if unknown := set(names) - set(PARTS):
        sys.exit(f"no part is named {unknown.pop()}; the parts are {', '.join(PARTS)}")
    most_files = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(most_files, 2 * STUDENTS), most_files))
    # /tmp is often in memory, where a durable write would cost nothing.
    with tempfile.TemporaryDirectory(dir="/var/tmp") as scratch:
        term = build_term(Path(scratch, "term"), STUDENTS, WEEKS)
        db = term.context.db
        sheets = db.execute("SELECT count(*) FROM submissions").fetchone()[0]
        show(
            "The course",
            f"{STUDENTS} students, {sheets} marked sheets, {db.path.stat().st_size / 1e6:.0f} MB",
        )
        for name in (name for name in PARTS if name in (names or PARTS)):
            uvloop.run(PARTS[name](term, Path(scratch)))


if __name__ == "__main__":
    main(sys.argv[1:])
