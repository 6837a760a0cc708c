import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from censal.methods.raking import RakingError, rake


def test_a_flat_seed_gives_the_table_of_independence():
    raked = rake(np.ones((2, 2)), np.array([30, 70]), np.array([40, 60]))
    assert raked == pytest.approx(np.array([[12, 18], [28, 42]]))


def test_the_seeds_odds_ratio_is_kept():
    # With equal margins of 30, x / (30 - x) is the square root of the odds ratio, 4.
    raked = rake(np.array([[4.0, 1], [1, 1]]), np.array([30, 30]), np.array([30, 30]))
    assert raked == pytest.approx(np.array([[20, 10], [10, 20]]))


@given(st.integers(0, 2**32 - 1))
def test_each_table_reaches_its_margins_whatever_is_raked_beside_it(seed):
    random = np.random.default_rng(seed)
    truth = random.gamma(1, 100, (6, 3, 18))
    seeds = truth * random.lognormal(0, 1, truth.shape)
    rows, columns = truth.sum(axis=2), truth.sum(axis=1)
    raked = rake(seeds, rows, columns)
    assert raked.sum(axis=2) == pytest.approx(rows, abs=1e-3)
    assert raked.sum(axis=1) == pytest.approx(columns, abs=1e-3)
    assert np.array_equal(raked[2], rake(seeds[2], rows[2], columns[2]))


def test_a_zero_that_the_margins_force_is_found():
    raked = rake(np.array([[1, 1], [0, 1]]), np.array([100, 100]), np.array([100, 100]))
    assert raked.tolist() == [[100, 0], [0, 100]]


def test_one_person_in_two_million_is_not_taken_for_a_forced_zero():
    raked = rake(np.array([[1, 1], [0, 1]]), [1e6 + 1, 1e6], [1e6, 1e6 + 1], most_steps=50)
    assert raked == pytest.approx(np.array([[1e6, 1], [0, 1e6]]), abs=1e-5)


@given(st.integers(0, 2**32 - 1))
def test_blocks_that_use_up_their_margins_are_raked_as_if_apart(seed):
    """The lower rows can fill only their own columns, which leaves none for the upper rows."""
    random = np.random.default_rng(seed)
    truth = random.gamma(1, 1000, (2, 7, 5))
    truth[0, :3, 2:] = truth[0, 3:, :2] = truth[0, 6] = 0
    # A table's rows and columns, scaled, rake back to it.
    seeds = truth * random.lognormal(0, 3, (2, 7, 1)) * random.lognormal(0, 3, (2, 1, 5))
    seeds[0, :3, 2:] = random.lognormal(0, 5, (3, 3))
    raked = rake(seeds, truth.sum(axis=2), truth.sum(axis=1), most_steps=20)
    assert raked == pytest.approx(truth, abs=0.01)
    assert not raked[0, :3, 2:].any()


@pytest.mark.parametrize(
    ("seed", "rows", "columns", "cause"),
    [
        ([[1, 1], [1, 1]], [5, 5], [5, 6], "different totals"),
        ([[0, 0], [1, 1]], [5, 5], [5, 5], "positive row"),
        ([[0, 1], [0, 1]], [5, 5], [5, 5], "positive column"),
        ([[1, 0], [0, 1]], [3, 7], [7, 3], "did not reach"),
        ([[1, 1], [0, 1]], [100, 101], [101, 100], "did not reach"),
        ([[1, np.nan], [1, 1]], [5, 5], [5, 5], "finite"),
    ],
)
def test_impossible_margins_raise(seed, rows, columns, cause):
    with pytest.raises(RakingError, match=cause):
        rake(np.array(seed), np.array(rows), np.array(columns), most_steps=100)
