"""Clustering by scikit-learn's conventions. The estimators need neither scikit-learn nor NumPy."""

from __future__ import annotations

import importlib
import inspect
from collections.abc import Callable
from dataclasses import replace
from numbers import Integral
from typing import Any, ClassVar, TypeVar

from ._distances import to_order
from ._errors import InputError
from ._inputs import Input, Rankings, input_of
from ._lists import from_orders
from ._packing import Roster
from ._results import Result
from ._solving import Cells, K, Missing, center, median, read

_Self = TypeVar("_Self", bound="_Estimator")


class _Estimator:
    _estimator_type = "clusterer"
    _solve: ClassVar[Callable[..., Result]]

    cluster_centers_: list[list[Any]]
    """The centers, each a list of the items, best first. There may be fewer than ``n_clusters``."""
    labels_: Any
    """Each ranking's center: a NumPy array, or a list where NumPy is not installed."""
    inertia_: float
    """The cost of the centers."""
    result_: Result
    """The whole answer, with its lower bound and each ranking's moves."""

    def __init__(
        self,
        n_clusters: K = 2,
        *,
        cells: Cells | None = None,
        missing: Missing | None = None,
        time_limit: float | None = None,
        effort: float | None = None,
        random_state: Any = None,
        n_jobs: int | None = None,
    ) -> None:
        self.n_clusters = n_clusters
        self.cells = cells
        self.missing = missing
        self.time_limit = time_limit
        self.effort = effort
        self.random_state = random_state
        self.n_jobs = n_jobs

    def get_params(self, deep: bool = True) -> dict[str, Any]:
        return {name: getattr(self, name) for name in inspect.signature(type(self)).parameters}

    def set_params(self: _Self, **params: Any) -> _Self:
        known = self.get_params()
        for name, value in params.items():
            if name not in known:
                raise InputError(f"{type(self).__name__} has no parameter {name!r}. It has {', '.join(known)}.")
            setattr(self, name, value)
        return self

    def fit(self: _Self, X: Rankings, y: object = None, sample_weight: Any = None) -> _Self:
        """Finds the centers of rankings in any form that `median` takes."""
        self.result_ = type(self)._solve(
            X,
            self.n_clusters,
            cells=self.cells,
            weights=sample_weight,
            missing=self.missing,
            time_limit=self.time_limit,
            effort=self.effort,
            seed=self._seed(),
            explain=False,
            threads=self.n_jobs if self.n_jobs and self.n_jobs > 0 else None,
        )
        self.cluster_centers_, self.inertia_ = self.result_.centers, self.result_.cost
        # A ranking of weight 0 plays no part in the fit, and has a nearest center all the same.
        self.labels_ = self.predict(X) if -1 in self.result_.labels else _array(self.result_.labels)
        return self

    def fit_predict(self, X: Rankings, y: object = None, sample_weight: Any = None) -> Any:
        return self.fit(X, y, sample_weight).labels_

    def fit_transform(self, X: Rankings, y: object = None, sample_weight: Any = None) -> Any:
        return self.fit(X, y, sample_weight).transform(X)

    def predict(self, X: Rankings) -> Any:
        """Each ranking's nearest center, or -1 where it has no item. Items that the fit never saw are passed over."""
        return _array([-1 if None in row else row.index(min(row)) for row in self._distances(X)])

    def transform(self, X: Rankings) -> Any:
        """The distances, with a row for each ranking and a column for each center."""
        return _array([[distance or 0 for distance in row] for row in self._distances(X)])

    def score(self, X: Rankings, y: object = None, sample_weight: Any = None) -> float:
        """The cost of the centers for these rankings, negated so that higher is better."""
        source = self._input(X, sample_weight)
        nearest = [min(distance or 0 for distance in row) for row in self._distances_of(source)]
        return -self._cost(nearest, list(source.sections[0].weights or [1] * len(nearest)))

    def __repr__(self) -> str:
        usual = inspect.signature(type(self)).parameters
        changed = [f"{name}={value!r}" for name, value in self.get_params().items() if value != usual[name].default]
        return f"{type(self).__name__}({', '.join(changed)})"

    def __sklearn_tags__(self) -> Any:
        utils = importlib.import_module("sklearn.utils")
        return utils.Tags(
            estimator_type="clusterer",
            target_tags=utils.TargetTags(required=False),
            transformer_tags=utils.TransformerTags(preserves_dtype=[]),
            input_tags=utils.InputTags(allow_nan=True, string=True, dict=True),
        )

    def _cost(self, distances: list[int], weights: list[float]) -> float:
        raise NotImplementedError

    def _seed(self) -> int | None:
        state = self.random_state
        if state is None or isinstance(state, Integral):
            return None if state is None else int(state)
        return int(state.integers(2**31) if hasattr(state, "integers") else state.randint(2**31))

    def _distances(self, X: Rankings) -> list[tuple[Any, ...]]:
        return self._distances_of(self._input(X, None))

    def _input(self, X: Rankings, weights: Any) -> Input:
        if not hasattr(self, "result_"):
            raise _not_fitted(f"this {type(self).__name__} is not fitted yet. Call fit first.")
        options = {"cells": self.cells, "missing": self.result_._only["missing"]}
        source = input_of(X, {**options, "weights": weights})
        return input_of(read(X, **options), {}) if source.paths else source

    def _distances_of(self, source: Input) -> list[tuple[Any, ...]]:
        if len(source.sections) > 1:
            raise InputError("the input has several groups. Give one of them.")
        given, known = source.sections[0], set(self.cluster_centers_[0])
        count = len(given.lengths)

        # A center joins the rankings, so that an item that they all leave out is still one that they leave out.
        joined = replace(from_orders([self.cluster_centers_[0]]), names=[count + 1])
        items = [item if item in known else None for item in given.items]
        own = replace(given, items=items, names=None, weights=None, group=None)
        source = Input(source.options, sections=[own, joined])
        source.legend.rosters[None] = Roster(range(count + 1), None)
        return list(zip(*(to_order(source, order)[:count] for order in self.cluster_centers_)))


class KMedians(_Estimator):
    """Clusters rankings around the orders with the least total Ulam distance.

    ``n_clusters`` is the k of `median`, ``random_state`` its seed and ``n_jobs`` its threads. The other parameters are
    its own. Without a ``time_limit`` the fit is reproducible, and without ``n_jobs`` it uses every core.
    """

    _solve = median

    def _cost(self, distances: list[int], weights: list[float]) -> float:
        return sum(distance * weight for distance, weight in zip(distances, weights))


class KCenters(_Estimator):
    """Clusters rankings around the orders with the least largest Ulam distance. It has the parameters of `KMedians`."""

    _solve = center

    def _cost(self, distances: list[int], weights: list[float]) -> float:
        return max((distance for distance, weight in zip(distances, weights) if weight > 0), default=0)


def _array(values: list[Any]) -> Any:
    try:
        return importlib.import_module("numpy").array(values)
    except ImportError:
        return values


def _not_fitted(message: str) -> Exception:
    try:
        error: type[Exception] = importlib.import_module("sklearn.exceptions").NotFittedError
    except ImportError:
        error = InputError
    return error(message)
