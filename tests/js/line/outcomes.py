"""Takes lines the whole way that the finder does, without a browser.

`python -m tests.js.line.outcomes < lines.txt` prints the outcome of each line as JSON.
"""

import json
import shutil
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from generator.build import load
from generator.render._finder import write_finder_data
from tests.support import ROOT, in_deno

_OUTCOME = """async (line) => {
  const [{ load }, { Reading }, { lookUp, domeInputs }, { readLine }, { Inputs }] =
    globalThis.all ??= await Promise.all(
      ["shared/data", "shared/reading", "domes/lookup", "line/read", "finder/inputs"].map(js));
  const data = await load("finder");
  const inputs = new Inputs();
  inputs.line = line;
  inputs.setRead(await readLine(data, line));
  const reading = new Reading(inputs.values);
  const found = await lookUp(data, reading);
  const { quantity, part } = inputs.values;
  const answer = found && !inputs.isDoubtful ? {
    status: found.lead.status,
    count: found.lead.pattern?.count,
    spacing: found.lead.pattern?.spacing,
    inputs: { ...domeInputs(found), quantity, part },
  } : null;
  const questions = [...inputs.doubts.questions, ...reading.questions].map(
    ({ field, text, choices }) => ({ field, text, choices: choices.map((c) => c.set ?? {}) }));
  const { values, unused, lead } = inputs.read;
  return { answer, questions, refusals: reading.errors, missing: reading.missing,
    leftovers: inputs.doubts.leftovers, unused, values, lead: lead?.path };
}"""


def outcomes(scripts, lines):
    """For each line: its answer or None, and its questions, refusals, missing fields and leftovers.

    A line break becomes a blank, as it does when it is pasted into the box.
    """
    return in_deno(scripts, _OUTCOME, [line.replace("\n", " ") for line in lines])


if __name__ == "__main__":
    typed = [line.replace("\\n", "\n") for line in sys.stdin.read().splitlines() if line]
    with TemporaryDirectory() as folder:
        shutil.copytree(ROOT / "site_src/assets/js", Path(folder, "assets/js"))
        write_finder_data(load(None)[0], Path(folder))
        for line, outcome in zip(typed, outcomes(Path(folder), typed), strict=True):
            said = {name: value for name, value in outcome.items() if value}
            print(json.dumps({"line": line, **said}, ensure_ascii=False))
