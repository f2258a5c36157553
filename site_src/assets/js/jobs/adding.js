// Puts a finder's answer into a project: onto the roof with the same site, or else onto a new one.

import { checkedItem, copyOf, freeName, isSame, siteOf } from "./format.js";
import { fixLabels, refuseMisplaced } from "./layout.js";
import { changeProjects } from "./store.js";

/**
 * @import { Kerb } from "../design/kerb.js"
 * @import { Raw, Roof } from "./format.js"
 */

const WHERE = "Die Angabe";

/**
 * `inputs` are the item's keys and the roof's together. The roof's dimensions may be absent.
 * A deck has no kerb. It brings the altitude for its snow, which a roof may still lack.
 * @type {(kerb: Kerb | undefined, name: string, inputs: Raw) => void}
 */
export function addItem(kerb, name, inputs) {
  const [site, item] = [siteOf(inputs, WHERE), checkedItem(inputs, WHERE)];
  const sides = inputs.roof_length ? [inputs.roof_length, inputs.roof_width] : undefined;
  const altitude = item.kind === "deck" ? { altitude: site.altitude } : {};
  /** @param {Roof} roof */
  const fits = (roof) =>
    isSame(siteOf({ ...altitude, ...roof }, WHERE), site) &&
    (!sides || !roof.roof_length || isSame([roof.roof_length, roof.roof_width], sides));
  changeProjects((projects) => {
    const project = projects.find((each) => each.name === name) ?? { name, reserve: 0, roofs: [] };
    if (!projects.includes(project)) projects.push(project);
    const before = copyOf(project);
    const { roofs } = project;
    if (!roofs.some(fits)) {
      const roof = { name: freeName(`Dach ${roofs.length + 1}`, roofs), ...site, items: [] };
      roofs.push(/** @type {Roof} */ (/** @type {unknown} */ (roof)));
    }
    const index = roofs.findIndex(fits);
    if (sides) Object.assign(roofs[index], { roof_length: sides[0], roof_width: sides[1] });
    Object.assign(roofs[index], altitude).items.push(item);
    fixLabels(project);
    if (kerb) refuseMisplaced(kerb, before, project, index);
  });
}
