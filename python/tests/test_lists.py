import datetime
import enum
import math

import pytest

import ulam


class Drink(enum.Enum):
    TEA = 1
    MILK = 2


class Faceless:
    def __str__(self):
        return "the same text"


def test_the_contracts_example(trips):
    result = ulam.median(trips, k=1, time_limit=5)

    answer = result.centers, result.cost, result.lower_bound, result.status, result.labels
    assert answer == ([["Oslo", "Bergen", "Wien"]], 1, 1, "optimal", [0, 0, 0])
    assert type(result.cost) is int


@pytest.mark.parametrize(
    "items",
    [
        ["a\nb", "a\r\nb", "\0", "a,b", '"', "\\", "-k", "--json", "$(exit 1)", "=1+1", "<b>"],
        ["", " ", "a", " a", "a ", "A", "a.", "NA", "null", "None", "\ufeff"],
        ["é", "e\u0301", "Ａ", "A", "😀", "\u2028", "\x85", "\ud800", "\udfff", "\\ud800"],
        [1, "1", "1 (2)", 2.0, "2.0", (1, 2), "(1, 2)", b"1", 10**30],
        [Drink.MILK, Drink.TEA, datetime.date(2020, 1, 1), Faceless(), Faceless(), int],
        [',"rankings":[', '],"seconds":', "\n}\n{", "rankings", '"weight":1,"center":1,"distance":5'],
    ],
)
def test_items_come_back_as_the_objects_that_went_in(items):
    rankings = [items, items, items[1:] + items[:1]]

    for order in (ulam.median(rankings).order, ulam.read(rankings).rankings[0], ulam.compare(rankings).orders["ulam"]):
        assert len(order) == len(items) and all(back is given for back, given in zip(order, items))
    assert ulam.distances(rankings, to=items) == ulam.median(rankings).distances == [0, 0, 1]


def test_a_list_or_set_is_a_tie_and_a_tuple_is_an_item():
    profile = ulam.read([["a", ["b", "c"]], [{"c", "b"}, ("a", "b")], [frozenset("a"), None, math.nan]])

    assert profile.rankings == [["a", ["b", "c"]], [["b", "c"], ("a", "b")], ["a"]]


def test_dicts_hold_scores_unless_they_are_said_to_hold_places():
    dicts = {"Ann": {"a": 0.1 + 0.2, "b": 0.3, "c": math.inf}, "Bo": {"a": 5, "b": 5, "c": None}}

    assert ulam.read(dicts).rankings == [["c", "a", "b"], [["a", "b"]]]
    assert ulam.read(dicts, cells="places").rankings == [["b", "a", "c"], [["a", "b"]]]
    assert ulam.read(dicts).names == ["Ann", "Bo"]


def test_scores_that_look_like_places_get_a_warning():
    with pytest.warns(ulam.UlamWarning, match="highest is taken as best"):
        assert ulam.median([{"a": 1, "b": 2, "c": 3}]).order == ["c", "b", "a"]


def test_rows_of_numbers_are_orders_unless_they_are_said_to_be_places():
    rows = [[5, 1, 4, 3, 2], [3, 1, 2, 4, 5]]

    assert ulam.distances(rows)[0][1] == 3
    assert ulam.distances(rows, cells="places")[0][1] == 2
    assert ulam.read(rows, cells="places", items="abcde").rankings[0] == list("bedca")


def test_any_iterable_will_do():
    assert ulam.median(range(3) for _ in range(2)).order == [0, 1, 2]


def test_weights_count_in_the_callers_units():
    rankings = {"Ann": ["a", "b"], "Bo": ["b", "a"]}

    assert ulam.median(rankings, weights=[2, 3]).order == ["b", "a"]
    result = ulam.median(rankings, weights={"Bo": 0.25, "Ann": 0.5})
    assert (result.order, result.cost, result.lower_bound) == (["a", "b"], 0.25, 0.25)
    assert ulam.center(rankings, weights=[0.25, 0.5]).cost == 1


@pytest.mark.parametrize("named", [False, True])
def test_rankings_without_items_or_weight_keep_their_positions(named):
    rankings = [[], ["a", "b"], ["a", "b"], ["b", "a"]]
    rankings = dict(zip([1, "1", 3, "x"], rankings)) if named else rankings
    result = ulam.median(rankings, 2, weights=[1, 0, 2, 1])

    assert (result.labels, result.distances) == ([-1, -1, 0, 1], [None, None, 0, 0])
    assert ulam.distances(rankings)[3] == [None, 1, 1, 0]
    assert ulam.read(rankings).names == (["1", 3, "x"] if named else [1, 2, 3])


def test_missing_last_ties_what_a_ranking_leaves_out():
    rankings = [["a", "b"], ["b"], ["b"]]

    assert ulam.median(rankings, missing="ignore").order == ["a", "b"]
    assert ulam.median(rankings, missing="last").order == ["b", "a"]
    with pytest.warns(ulam.UlamWarning, match='missing="last" would change the winner'):
        ulam.median(rankings)


def test_a_repeated_item_is_a_warning_at_the_callers_line():
    with pytest.warns(ulam.UlamWarning, match='ranking 2: "b" comes more than once') as caught:
        assert ulam.read([["a", "b"], ["b", "a", "b"]]).rankings[1] == ["b", "a"]
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    "rankings, options, message",
    [
        ([], {}, "there are no rankings"),
        ([[], []], {}, "no ranking"),
        ([1, 2, 3], {}, "ranking 0 is 1"),
        ({"a": 0.5, "b": 0.1}, {}, "neither a list of items nor a dict"),
        ([{"a", "b"}], {}, "neither a list"),
        ([["a"], {"a": 1}], {}, "all in one form"),
        ([[{"x": 1}]], {}, "must be hashable"),
        ([{"a": "high"}], {}, "'high' is not a place or a score"),
        ([[0.3, 0.1]], {}, "cells='scores'"),
        ([[1, 2], [1]], {"cells": "places"}, "differ in length"),
        ([[1, 2]], {"cells": "places", "items": "abc"}, "3 items for 2 columns"),
        ([[1, 2]], {"cells": "places", "items": "aa"}, "same item"),
        ([[1, 2]], {"items": "ab"}, "names columns of numbers"),
        ([[1, 2]], {"cells": "rank"}, "`cells` cannot be"),
        ([["a"]], {"weights": [1, 2]}, "2 weights for 1 rankings"),
        ([["a"]], {"weights": [-1]}, "negative"),
        ([["a"]], {"weights": [math.nan]}, "missing"),
        ([["a"]], {"weights": "Count"}, "must be numbers"),
        ({"Ann": ["a"]}, {"weights": {"Bo": 1}}, "lacks the ranking 'Ann'"),
        ([["a"]], {"k": 0}, "`k`"),
        ([["a"]], {"time_limit": -1}, "`time_limit`"),
        ([["a"]], {"efort": 2}, "no option `efort`. Did you mean `effort`"),
        ([["a"]], {"report": True}, "`report` cannot be True"),
        ([["a"]], {"group": ""}, "`group` cannot be"),
    ],
)
def test_bad_input_says_what_is_wrong(rankings, options, message):
    with pytest.raises(ulam.InputError, match=message):
        ulam.median(rankings, **options)
