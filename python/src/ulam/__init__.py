"""The consensus and the clusters of rankings under the Ulam distance, with proved lower bounds.

    >>> import ulam
    >>> ulam.median([["Oslo", "Bergen", "Wien"], ["Oslo", "Wien"], ["Wien", "Oslo", "Bergen"]]).order
    ['Oslo', 'Bergen', 'Wien']

Every function takes its rankings in any of these forms:

- Lists of items, best first. An item is any hashable object, and a list or set within a ranking is a tie.
- Dicts of scores, of which the highest is best. With ``cells="places"`` the lowest is.
- A dict of such rankings by their names.
- A NumPy array or pandas frame with a ranking in each row, or with ``layout="columns"`` in each column. Where it holds
  numbers, ``cells`` must say whether they are ``"orders"``, ``"places"`` or ``"scores"``. ``items`` names the columns.
- A long frame with an entry in each row, given the columns ``ranking``, ``item``, and ``places`` or ``scores``.
  ``group_by`` cuts it into problems of their own.
- A path or a list of paths, with the tool's reading options as keywords, or a `Profile` from `read`.

None and NaN are unranked, and so is whatever ``unranked`` lists. ``weights`` says how often each ranking counts, and
``missing="last"`` ties the items that a ranking leaves out behind the rest. Every other option of the tool is a keyword
too: ``--swap-weight 0.3`` is ``swap_weight=0.3``.
"""

from ._comparison import Comparison
from ._distances import Distances, distances
from ._errors import InputError, Interrupted, QuestionError, Reading, UlamError, UlamWarning
from ._estimators import KCenters, KMedians
from ._profile import Profile
from ._progress import Progress
from ._results import Consensus, Result
from ._solving import center, compare, consensus, median, read

__all__ = [
    "Comparison",
    "Consensus",
    "Distances",
    "InputError",
    "Interrupted",
    "KCenters",
    "KMedians",
    "Profile",
    "Progress",
    "QuestionError",
    "Reading",
    "Result",
    "UlamError",
    "UlamWarning",
    "center",
    "compare",
    "consensus",
    "distances",
    "median",
    "read",
]

# Tracebacks and pickles should name a class as users do.
for _name in __all__:
    globals()[_name].__module__ = __name__


def __getattr__(name: str) -> str:
    if name != "__version__":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    from importlib.metadata import version  # It is slow to import.

    return version(__name__)
