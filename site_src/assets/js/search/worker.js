// Answers the theme's search box, in the messages of Material for MkDocs' own worker.

const [SETUP, READY, QUERY, RESULT] = [0, 1, 2, 3];
let docs, search;

// The ranking and its data load with the first query, so they cost a cold visit nothing.
async function prepare() {
  const [{ Search }, { load }] = await Promise.all([
    import("./ranking.js"),
    import("../shared/data.js"),
  ]);
  return new Search(
    docs.filter((d) => !d.location.includes("#")).map((d) => ({
      ...d,
      tags: d.tags ?? [],
      text: docs.filter((s) => s.location.split("#")[0] === d.location).map((s) => s.text).join(
        " ",
      ),
    })),
    await load("finder"),
  );
}

addEventListener("message", async ({ data: { type, data } }) => {
  if (type === SETUP) {
    docs = data.docs;
    postMessage({ type: READY });
  } else if (type === QUERY) {
    let items = [];
    try {
      if (docs && data.trim()) {
        items = (await (await (search ??= prepare())).find(data)).map((
          hit,
        ) => [{
          ...hit,
          title: hit.location[0] === "?" ? "Im Finder" : hit.title,
          text: "",
          score: 1,
          terms: {},
        }]);
      }
    } catch (error) {
      search = undefined; // the network may be back for the next key
      console.error(error);
    }
    postMessage({ type: RESULT, data: { items } });
  }
});
