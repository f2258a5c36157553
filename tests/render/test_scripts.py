"""Minifying takes out comments and blanks, and changes nothing that a script does."""

import pytest
import tree_sitter_javascript
from tree_sitter import Language, Parser

from generator.render._scripts import ASSETS, published, without_comments

LITERALS = [
    '"/* a  b */ // c"',
    "'http://example.org/*'",
    "`\n  // a line\n  /* and another */\n`",
    '`a  ${b ? `c  // d  ${e}` : "  /* f */ "}  g`',
    'String.raw`\\`  ${"`"}  ü`',
    r"/a  \/\/ b[/*]  c/g",
    "/[\"'`]  /",
]


@pytest.mark.parametrize("literal", LITERALS)
def test_a_literal_stays_as_it_is_and_the_comments_around_it_go(literal):
    code = f"/**\n * `größer\n */\nconst f = () => /* ' */ {literal}; // \"\n  // end\ng( 1 / 2 );"
    assert without_comments(code) == f"const f=()=>{literal};g(1/2);"


def syntax(node):
    """The syntax tree, with the text of each token and without comments."""
    assert not node.has_error
    return node.type, [syntax(c) for c in node.children if c.type != "comment"] or node.text


@pytest.mark.sweep
def test_every_script_keeps_its_syntax_tree():
    parse = Parser(Language(tree_sitter_javascript.language())).parse
    for path in ASSETS.parent.rglob("*.js"):
        text = without_comments(path.read_text("utf-8"))
        source = parse(path.read_bytes()).root_node
        assert syntax(parse(text.encode()).root_node) == syntax(source), path
        assert "/**" not in text, path


def test_the_styles_are_published_without_comments():
    styles = {name: text for name, text in published() if name.endswith(".css")}
    assert {"all.css", "slip.css"} <= set(styles)
    assert "finder.css" not in styles
    assert not [name for name, text in styles.items() if "/*" in text or "\n" in text]
