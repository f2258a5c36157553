"""Scripts and styles keep to what Safari 15.4, Chrome 97 and Firefox 104 have.

The lists name the later features that are likely to be used, by MDN's compatibility data.
"""

import re

import pytest
import rcssmin

from generator._resources import SITE_SRC, TEMPLATES

LATER_IN_SCRIPTS = re.compile(
    r"""
    \(\?<[=!]  # a regular expression's lookbehind
    | \bstatic\ \{ | \bwith\ \{\ type | \bfor\ await\b
    | \.(?:toSorted|toReversed|toSpliced|with|isWellFormed|toWellFormed|union|intersection
        |difference|isSubsetOf|isSupersetOf|isDisjointFrom|toArray|bytes|checkVisibility
        |requestSubmit|showPicker|showPopover|togglePopover|setHTMLUnsafe)\(
    | \.(?:keys|values|entries)\(\)\.(?:map|filter|find|some|every|reduce|flatMap|forEach)\(
    | \b(?:structuredClone|requestIdleCallback|OffscreenCanvas|Temporal|Intl\.Segmenter
        |(?:Object|Map)\.groupBy|Array\.fromAsync|Promise\.(?:withResolvers|try)|RegExp\.escape
        |AbortSignal\.(?:any|timeout)|URL\.(?:canParse|parse)|Iterator\.from|Response\.json)\b
    | \.(?:aria[A-Z]\w+|inert|popover)\b
    """,
    re.VERBOSE,
)
LATER_IN_STYLES = re.compile(
    r"""
    @(?:container|layer|scope|property|starting-style)\b | @media[^{]*[<>] | [{;]&
    | \b(?:color-mix|light-dark|oklch|oklab|round)\( | \bsubgrid\b
    | \d(?:[dsl]v[hw]|cq[whib]|r?lh)\b | [{;](?:translate|rotate|scale): | overflow[-xy]*:clip
    | :(?:user-invalid|user-valid|popover-open|modal|dir)\b | :nth-child\([^)]*\ of\b
    """,
    re.VERBOSE,
)
PREFIXED = ("hyphens", "mask-image", "print-color-adjust", "user-select", "backdrop-filter")
STYLES = {
    path.name: rcssmin.cssmin(path.read_text("utf-8")) for path in SITE_SRC.glob("assets/*.css")
}


def test_scripts_use_nothing_later():
    paths = [*SITE_SRC.rglob("*.js"), *TEMPLATES.rglob("*.html")]
    found = {path.name: LATER_IN_SCRIPTS.findall(path.read_text("utf-8")) for path in paths}
    assert "sw.js" in found
    assert {name: uses for name, uses in found.items() if uses} == {}


@pytest.mark.parametrize("name", sorted(STYLES))
def test_styles_use_nothing_later(name):
    assert LATER_IN_STYLES.findall(STYLES[name]) == []
    for declaration in re.findall(rf"[{{;]((?:{'|'.join(PREFIXED)}):[^;}}]*)", STYLES[name]):
        assert f"-webkit-{declaration};{declaration}" in STYLES[name]


@pytest.mark.parametrize("name", sorted(STYLES))
def test_has_takes_no_other_selector_down_with_it(name):
    """A browser drops a whole list of selectors if it does not know one of them."""
    for selectors in re.findall(r"([^{}]*:has\([^{}]*)\{", STYLES[name]):
        assert all(":has(" in each for each in re.split(r",(?![^()]*\))", selectors)), selectors
