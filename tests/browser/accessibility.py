"""Checks a page with axe-core."""

from axe_playwright_python.base import AXE_SCRIPT

# Contrast takes axe seconds on a table with thousands of cells. Rows with the same markup and the
# same colours have the same contrast, so that rule gets the first of each kind. All other rules get
# the whole page.
_RUN = """async () => {
  const look = (node) => {
    const { color, background, font, opacity } = getComputedStyle(node);
    const isShown = node.checkVisibility() && node.textContent.trim() !== "";
    return [node.tagName, node.className, isShown, color, background, font, opacity].join();
  };
  const seen = new Set();
  const repeats = [...document.querySelectorAll("tr")].filter((row) => {
    const nodes = [row.closest("table"), row.parentNode, row, ...row.querySelectorAll("*")];
    const kind = [...new Set(nodes.map(look))].join();
    return seen.has(kind) || !seen.add(kind);
  });
  const resultTypes = ["violations"];
  const runs = [
    await axe.run({ resultTypes, rules: { "color-contrast": { enabled: false } } }),
    await axe.run({ exclude: repeats }, { resultTypes, runOnly: ["color-contrast"] }),
  ];
  return runs.flatMap((run) => run.violations).map((v) => [v.impact, v.id, v.nodes[0].html]);
}"""


def serious_faults(page):
    """Each broken rule's name, with the first element that breaks it."""
    page.evaluate(f"if (!globalThis.axe) {{ {AXE_SCRIPT}\n}}; null")
    found = page.evaluate(_RUN)
    return [(rule, html) for impact, rule, html in found if impact in ("serious", "critical")]
