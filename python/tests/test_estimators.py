import pickle

import numpy as np
import pandas as pd
import pytest
from sklearn.base import clone
from sklearn.exceptions import NotFittedError
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import make_pipeline
from sklearn.utils.validation import check_is_fitted

import ulam

CAMPS = [list(order) for order in ["abcde", "abcde", "abced", "edcba", "edcba"]]
BOTH = pytest.mark.parametrize("kind", [ulam.KMedians, ulam.KCenters])


@BOTH
def test_fit_finds_the_camps(kind):
    model = kind(2)

    assert model.fit(CAMPS) is model
    assert model.labels_.tolist() == model.fit_predict(CAMPS).tolist() == [0, 0, 0, 1, 1]
    assert model.inertia_ == -model.score(CAMPS) == 1
    assert pickle.loads(pickle.dumps(model)).predict([list("dca"), list("bce")]).tolist() == [1, 0]


@BOTH
@pytest.mark.parametrize("missing", ["ignore", "last"])
def test_predict_gives_the_labels_of_the_fit(kind, missing):
    generator = np.random.default_rng(1)
    rankings = [generator.permutation(7)[: generator.integers(1, 8)].tolist() for _ in range(60)]
    model = kind(3, missing=missing, effort=0.02).fit(rankings)

    assert model.predict(rankings).tolist() == model.labels_.tolist()
    assert model.transform(rankings).min(axis=1).tolist() == model.result_.distances
    assert [model.transform([each])[0].tolist() for each in rankings[:8]] == model.transform(rankings)[:8].tolist()


def test_predict_passes_over_unknown_items():
    model = ulam.KMedians(2).fit(CAMPS)

    assert model.predict([["e", "new", "a"], ["new"]]).tolist() == [1, -1]
    assert model.predict([["new"]]).tolist() == [-1]


def test_a_ranking_of_weight_zero_has_a_label_and_no_say():
    model = ulam.KMedians(1).fit(CAMPS, sample_weight=np.array([0, 0, 0, 1, 1]))

    assert (model.cluster_centers_, model.labels_.tolist()) == ([list("edcba")], [0] * 5)
    assert model.score(CAMPS, sample_weight=[0.5, 0, 0, 1, 1]) == -2


def test_a_file_can_be_fitted_and_scored(examples):
    model = ulam.KMedians(1).fit(examples / "judges.csv")

    assert model.inertia_ == -model.score(examples / "judges.csv") == 8


@BOTH
def test_parameters_follow_the_conventions(kind):
    model = kind(3, cells="places", random_state=np.random.RandomState(1))

    assert clone(model).set_params(n_clusters=4).get_params()["n_clusters"] == 4
    assert repr(kind(3)) == f"{kind.__name__}(n_clusters=3)"
    with pytest.raises(ValueError, match="no parameter 'k'"):
        model.set_params(k=2)
    with pytest.raises(NotFittedError):
        model.predict(CAMPS)
    with pytest.raises(NotFittedError):
        check_is_fitted(model)
    check_is_fitted(model.fit(np.array([[1, 2], [2, 1]])))


def test_it_works_in_a_pipeline_and_a_grid_search():
    frame = pd.DataFrame([[1, 2, 3, 4], [4, 3, 2, 1]] * 4, columns=list("abcd"))
    model = ulam.KMedians(cells="places")

    assert make_pipeline(model, LogisticRegression()).fit(frame, [0, 1] * 4).score(frame, [0, 1] * 4) == 1
    assert GridSearchCV(model, {"n_clusters": [1, 2]}, cv=2).fit(frame).best_params_ == {"n_clusters": 2}
