"""Tests share a browser profile. None may see what another has left, and faults still count."""

import pytest

from tests.browser.steps import WORKED, open_finder


@pytest.mark.parametrize("turn", range(5))  # more than there are workers, so one of them gets two
def test_nothing_is_left_of_an_earlier_test(page, server, turn):
    open_finder(page, WORKED)
    assert page.evaluate("[localStorage.length, sessionStorage.length]") == [0, 0]
    assert any(name.endswith("finder.json") for name, _ in server.sent)
    page.evaluate("localStorage.left = sessionStorage.left = 'behind'")


def test_two_phones_share_nothing(new_page):
    open_finder(new_page()).evaluate("localStorage.left = 'behind'")
    assert open_finder(new_page()).evaluate("localStorage.length") == 0


def test_a_script_error_is_noticed(page):
    page.goto("montage/")
    with page.context.expect_event("weberror"):
        page.evaluate("console.error('logged'); setTimeout(() => { throw new Error('thrown') })")
    assert list(map(str, page.problems)) == ["logged", "thrown"]
    page.problems.clear()
