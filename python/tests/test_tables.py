import numpy as np
import pandas as pd
import pytest

import ulam

NUMBERS = np.array([[3, 1, 2], [1, 2, 3]])


@pytest.fixture
def heats():
    rows = [
        (2024, "A", "Kim", 8.5, 2),
        (2024, "B", "Kim", 6.0, 1),
        (2024, "A", "Lee", 7.0, 2),
        (2024, "B", "Lee", 9.0, 1),
        (2025, "A", "Lee", 9.0, 1),
        (2025, "A", "Kim", 2.0, 1),
    ]
    return pd.DataFrame(rows, columns=["year", "judge", "skater", "marks", "say"])


@pytest.mark.parametrize(
    "table",
    [NUMBERS, NUMBERS.astype(object), pd.DataFrame(NUMBERS), list(NUMBERS), [pd.Series([3, 1, 2])], [[3.0, 1, 2]]],
)
def test_numbers_must_say_what_they_are(table):
    with pytest.raises(ulam.QuestionError) as asked:
        ulam.median(table)

    firsts = [ulam.read(table, **reading.options).rankings[0] for reading in asked.value.readings]
    assert firsts == [[1, 2, 0], [0, 2, 1], [3, 1, 2]]


@pytest.mark.parametrize("dtype", ["u1", ">i4", "f4", object])
def test_the_storage_of_an_array_does_not_matter(dtype):
    table = np.asfortranarray(NUMBERS.astype(dtype))

    assert ulam.read(table, cells="scores", items=np.array(list("abc"))).rankings == [list("acb"), list("cba")]
    assert ulam.read(table.T, cells="places", layout="columns").rankings == [[1, 2, 0], [0, 1, 2]]


def test_nan_masks_and_stated_marks_are_unranked():
    expected = [[2, 0], [[0, 1]]]
    zeros = np.array([[2.0, 0, 1], [1, 1, 0]])

    assert ulam.read(np.where(zeros == 0, np.nan, zeros), cells="places").rankings == expected
    assert ulam.read(np.ma.masked_equal(zeros, 0), cells="places").rankings == expected
    assert ulam.read(zeros, cells="places", unranked=0).rankings == expected
    assert ulam.read(pd.DataFrame(zeros).astype("Int64").replace(0, pd.NA), cells="places").rankings == expected
    assert ulam.read(np.array([[2, 0, -1]]), cells="orders", unranked=-1).rankings == [[2, 0]]
    assert zeros[0, 1] == 0


def test_zeros_that_may_be_filler_get_a_warning():
    with pytest.warns(ulam.UlamWarning, match="unless `unranked` says"):
        ulam.read(np.array([[1, 0, 0]]), cells="places")


def test_a_frame_names_its_rankings_and_items():
    frame = pd.DataFrame({"Tea": [1, 2], 7: [2, 1], "Count": [1, 3]}, index=["Ann", "Ann"])
    result = ulam.median(frame, cells="places", weights="Count")

    assert result.order == [7, "Tea"]
    assert result.to_frame("rankings")[["ranking", "weight"]].values.tolist() == [["Ann", 1], ["Ann", 3]]
    assert ulam.read(frame[["Tea", 7]].T, cells="places", layout="columns").rankings == [["Tea", 7], [7, "Tea"]]


def test_a_series_of_weights_goes_by_its_index():
    frame = pd.DataFrame([["a", "b"], ["b", "a"]], index=["Ann", "Bo"])

    assert ulam.read(frame, weights=pd.Series({"Bo": 5, "Ann": 2})).weights == [2, 5]
    assert ulam.read(frame.reset_index(drop=True), weights=pd.Series({1: 5, 0: 2})).weights == [2, 5]


def test_text_is_taken_for_orders():
    frame = pd.DataFrame([["Tea", "Milk"], ["Milk", None], ["Tea", ""]]).astype({0: "category"})

    assert ulam.read(frame).rankings == [["Tea", "Milk"], ["Milk"], ["Tea"]]
    assert ulam.median(np.array([["b", "a"]])).order == ["b", "a"]


def test_a_column_of_names_is_not_silently_an_item():
    frame = pd.DataFrame({"Judge": ["Ann", "Bo", "Cy"], "1st": list("aab"), "2nd": list("bba")})

    with pytest.warns(ulam.UlamWarning, match="'Judge' is read as items"):
        ulam.read(frame)
    with pytest.raises(ulam.InputError, match="column 'Judge'.*make it the index"):
        ulam.read(frame, cells="places")


def test_a_long_frame_has_an_entry_in_each_row(heats):
    profile = ulam.read(heats, ranking=["year", "judge"], item="skater", scores="marks", weights="say")

    assert profile.names == [(2024, "A"), (2024, "B"), (2025, "A")]
    assert (profile.rankings, profile.weights) == ([["Kim", "Lee"], ["Lee", "Kim"], ["Lee", "Kim"]], [2, 1, 1])
    assert ulam.read(profile.to_frame(), ranking="ranking", item="item", places="place").rankings == profile.rankings


def test_a_long_frame_is_offered_as_one(heats):
    frame = heats[heats.year == 2024][["judge", "skater", "marks"]]
    with pytest.raises(ulam.QuestionError) as asked:
        ulam.read(frame)

    assert ulam.read(frame, **asked.value.readings[1].options).rankings == [["Kim", "Lee"], ["Lee", "Kim"]]


def test_groups_are_problems_of_their_own(heats):
    result = ulam.median(heats, ranking="judge", item="skater", scores="marks", group_by="year", weights="say")

    assert {year: group.order for year, group in result.groups.items()} == {2024: ["Kim", "Lee"], 2025: ["Lee", "Kim"]}
    assert result.to_frame()["group"].tolist() == [2024, 2024, 2025, 2025]


def test_a_series_of_lists_is_rankings_by_name(heats):
    assert ulam.read(heats[:4].groupby("judge")["skater"].apply(list)).names == ["A", "B"]


@pytest.mark.parametrize(
    "options, message",
    [
        ({"ranking": "judge", "item": "skater"}, "one of `places` and `scores`"),
        ({"ranking": "Judge", "item": "skater", "scores": "marks"}, "no one column 'Judge'"),
        ({"ranking": "judge", "item": "skater", "scores": "marks", "weights": "say"}, "differ in their weights"),
        ({"cells": "places", "layout": "long"}, "`layout` cannot be"),
    ],
)
def test_a_misdescribed_frame_says_what_is_wrong(heats, options, message):
    with pytest.raises(ulam.InputError, match=message):
        ulam.median(heats, **options)


@pytest.mark.parametrize("shape", [(0, 3), (3, 0), (2, 2, 2)])
def test_an_array_needs_rows_and_columns(shape):
    with pytest.raises(ulam.InputError, match="has the shape"):
        ulam.median(np.zeros(shape), cells="places")
