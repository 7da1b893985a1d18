import html
import pickle

import numpy as np
import pytest

import ulam


def test_frames_hold_the_places_the_rankings_and_the_moves(trips):
    result = ulam.median(trips, bootstrap=5)

    assert result.to_frame()[["place", "item", "support", "ranked_by"]].values.tolist()[2] == [3, "Wien", 2, 3]
    assert {"spread_best", "resampled_worst"} < set(result.to_frame())
    assert result.to_frame("rankings")["distance"].tolist() == result.distances == [0, 0, 1]
    assert result.to_frame("moves").values.tolist() == [[2, 0, "Wien", 1, 3]]
    with pytest.raises(ulam.InputError, match="only one k"):
        result.to_frame("k")


def test_a_range_of_k_finds_the_camps():
    result = ulam.median([list("abcdef")] * 3 + [list("fedcba")] * 2, range(1, 4))

    assert (result.centers, result.labels) == ([list("abcdef"), list("fedcba")], [0, 0, 0, 1, 1])
    assert result.to_frame("k")["cost"].tolist()[:2] == [10, 0]
    assert repr(result).splitlines()[1:] == ["  0: a > b > c > d > e > f", "  1: f > e > d > c > b > a"]
    with pytest.raises(ulam.InputError, match="2 orders"):
        result.order


def test_a_notebook_shows_the_report_in_a_frame(tmp_path):
    result = ulam.median([["<script>é", "b"]])
    result.write_report(tmp_path / "page.html")
    page = (tmp_path / "page.html").read_text("utf-8")

    assert "Proved best" in page and "&lt;script&gt;é" in page
    assert result._repr_html_().startswith("<iframe ") and f'srcdoc="{html.escape(page)}"' in result._repr_html_()


def test_an_unexplained_answer_has_no_report(trips, tmp_path):
    result = ulam.median(trips, explain=False)

    assert list(result.to_frame()) == ["center", "place", "item"]
    assert "Oslo &gt; Bergen" in result._repr_html_()
    with pytest.raises(ulam.InputError, match="explain=True"):
        result.write_report(tmp_path / "page.html")


def test_consensus_has_a_cost_only_where_its_rule_minimizes(trips):
    blend, borda = ulam.consensus(trips, swap_weight=0.25), ulam.consensus(trips, rule="borda")

    assert (blend.rule, blend.moves, blend.swaps, blend.cost, blend.status) == ("blend", 1, 2, 1.5, "optimal")
    assert (borda.cost, borda.lower_bound, borda.status, borda.order[0]) == (None, None, None, "Oslo")


def test_compare_sets_the_rules_side_by_side(trips):
    comparison = ulam.compare(trips)

    assert list(comparison.orders) == comparison.to_frame()["rule"].tolist() == list(comparison.to_frame("places"))[1:]
    assert comparison.to_frame().set_index("rule").loc["kemeny", "swaps"] == 2
    assert "Rules compared" in comparison._repr_html_() and "median-place" in repr(comparison)


def test_a_budget_is_answered(trips):
    assert ulam.center(trips, budget=0).status == "infeasible"


@pytest.mark.filterwarnings("ignore::ulam.UlamWarning")
def test_a_search_can_start_from_a_result(noise):
    first = ulam.median(noise, effort=0.02)

    assert ulam.median(noise, method="best-input", start=first).cost <= first.cost
    assert ulam.median(noise, method="best-input").cost > first.cost


def test_a_result_can_be_pickled(trips):
    back = pickle.loads(pickle.dumps(ulam.median(trips)))

    assert (back.order, back.labels) == (trips[0], [0, 0, 0])


def test_distances_are_a_list_an_array_and_a_frame():
    rankings = {"Ann": list("abc"), "Bo": list("cba")}

    assert np.array(ulam.distances(rankings)).tolist() == [[0, 2], [2, 0]]
    assert ulam.distances(rankings).to_frame().loc["Ann", "Bo"] == 2
    assert ulam.distances(rankings, to=list("bcaz")).to_frame()["distance"].to_dict() == {"Ann": 1, "Bo": 1}
    with pytest.raises(ulam.InputError, match="^the order leaves out 1 item: c"):
        ulam.distances(rankings, to=list("ab"))


def test_distances_take_one_group(examples):
    assert len(ulam.distances(examples / "maps", group=2)) == 3
    with pytest.raises(ulam.InputError, match="group='1'"):
        ulam.distances(examples / "maps")
