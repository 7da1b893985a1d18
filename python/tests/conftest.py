import random
from pathlib import Path

import pytest


@pytest.fixture
def repository():
    return Path(__file__).resolve().parents[2]


@pytest.fixture
def examples(repository):
    return repository / "examples"


@pytest.fixture
def trips():
    return [["Oslo", "Bergen", "Wien"], ["Oslo", "Wien"], ["Wien", "Oslo", "Bergen"]]


@pytest.fixture
def noise():
    """Rankings without a consensus, which no search proves in the time of a test."""
    generator = random.Random(1)
    return [generator.sample(range(60), 60) for _ in range(30)]
