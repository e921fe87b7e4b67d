from dataclasses import replace

from grader.paper.exam import Copy, Question, draw_copies
from tests.site import BAR, problem_from


def test_copies_differ_where_the_problem_has_few_variants():
    few = problem_from(BAR.replace("[11, 99]", "[11, 20]").replace("[110, 990]", "[110, 120]"))
    copies = draw_copies([few], 20, 1, "si", 10)  # of 40 possible, so chance alone would repeat one
    assert len({tuple(copy.questions[0].variant.givens.values()) for copy in copies}) == 20


def test_a_longer_run_begins_with_the_same_copies_and_another_seed_does_not():
    def codes(count, seed):
        return [copy.code for copy in draw_copies([problem_from(BAR)], count, seed, "si", 10)]

    assert codes(5, 1)[:3] == codes(3, 1)
    assert not set(codes(5, 1)) & set(codes(5, 2))


def test_the_code_follows_the_numbers_and_holds_nothing_of_the_seed():
    variant = draw_copies([problem_from(BAR)], 1, 1, "si", 10)[0].questions[0].variant

    def code(serial=1, **changes):
        changed = replace(variant, **changes)
        return Copy(serial, [Question(changed, changed, 10)]).code

    assert code(seed=12345) == code()
    assert code(givens={**variant.givens, "P": 1.0}) != code()
    assert code(serial=2) != code()
