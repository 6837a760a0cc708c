"""A server that answers 429 to a quick run of requests."""

from itertools import pairwise

import pytest

from censal.fetch.pacing import Pacer
from support.federal_files import AGES, WHOLE, WORKBOOK, held, named


@pytest.fixture
def throttle(server, clock):
    """Answer 429 while `rule(times of the requests so far)` holds."""

    def install(rule):
        times, usual = [], server.next_fault

        def next_fault(path):
            times.append(clock.now)
            return 429 if rule(times) else usual(path)

        server.next_fault = next_fault
        return times

    return install


def test_requests_are_spaced_and_more_widely_for_the_bureau(fetch, throttle, clock):
    times = throttle(lambda _: False)
    assert fetch().status == 0
    assert {later - earlier for earlier, later in pairwise(times)} == {0.25}

    pacer, start = Pacer(is_mirror=False, say=print), clock.now
    for _ in range(3):
        pacer.pause()
    assert clock.now - start == 2


@pytest.mark.parametrize("after", [0, 8])
def test_a_block_of_five_minutes_is_waited_out_aloud(fetch, folder, throttle, after):
    times = throttle(lambda times: len(times) > after and times[-1] - times[after] < 300)
    result = fetch()
    assert result.status == 0 and held(folder) == named(WHOLE)
    assert "Waiting 60 seconds, as the server is limiting requests" in result.err
    assert times[-1] - times[-2] == 0.5


def test_the_wait_is_the_one_that_the_server_names(fetch, server, clock):
    server.faults[AGES] = [(429, {"Retry-After": "200"})]
    assert fetch().status == 0
    assert max(clock.waits) == 200


def test_a_block_that_lasts_ends_the_requests_and_is_not_called_a_dead_server(
    fetch, server, throttle, clock
):
    throttle(lambda times: len(times) > 6)
    result = fetch()
    assert result.status == 1 and 500 < clock.now < 700
    assert "try again later" in result.err and "stopped answering" not in result.err
    assert server.url + WORKBOOK in result.err and WORKBOOK not in server.requests


def test_one_address_that_is_always_limited_does_not_stop_the_rest(fetch, folder, server):
    server.faults[AGES] = 429
    assert fetch().status == 1
    assert held(folder) == named(WHOLE, AGES)
