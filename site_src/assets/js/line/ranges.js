// What a number beside a word can be. The ranges are wide, and none enters a calculation.

import { LOWEST_BUILDING_MM } from "./numbers.js";

// The unit that a bare number is taken in.
export const [MM, CM, M] = [1, 10, 1000];

/** What each thing can measure, in mm. */
export const RANGES = {
  building: [LOWEST_BUILDING_MM, 150 * M], // far above the tables' 50 m, it is rather an altitude
  kerb: [1, 1200], // from its wall's thickness to the tallest kerb
  domeRise: [50, 1500], // half of the widest dome at most
  parapet: [0, 2499], // any more is the height of its top above the ground
  sheet: [0.3, 3], // a bare number beyond this is no sheet
  plate: [0.3, 20], // with its unit, it may be a steel plate
  rib: [30, 420], // a profile's height or pitch
  timber: [4, 600], // from plywood to a glued beam
  slab: [80, 600], // a concrete deck
};
/** What another part can measure, in mm. @type {Record<string, number[]>} */
export const PARTS = {
  thin: [0.9, 6], // a membrane, which is thicker than the usual sheets
  small: [3, 1000], // a screw or a layer of gravel
  insulation: [3, 1000],
  long: [100, 200 * M], // a beam, or a distance
  span: [300, 200 * M],
  opening: [30, 4000], // from a flange's width to the outside of the largest kerb
};
export const SMALLEST_IN_CM = 100; // in mm: a part that can be smaller is given in mm or cm, not in m

// These are bare numbers, as they were typed.
export const KERB_IN_CM = [1, 100]; // below this it is in m, and above in mm
export const COUNTS_KERBS = [1, 9]; // „2 Kränze“: no kerb is so low
export const PARAPET_IN_M = 10; // below this it is in m, and from here in cm
export const NO_PARAPET = [3, 19]; // too high in m and too low in cm, so rather the building
export const SMALLEST_SIDE = 30; // of a dome, in cm
export const MOST_DOMES = 99; // „120 Kuppel“ is a size
export const THICKEST_DECK = 50; // in cm: „Beton d=30“ may be the slab
export const PROFILE_HEIGHT = 210; // in mm, the tallest trapezoid
export const PROFILE_PITCH = [150, 450]; // in mm
export const PITCH_OR_SIDE = 200; // „100/150“ is a usual dome, but „100/250“ a usual profile too
export const WIDEST_PLANK_MM = 1000; // read as a dome: „100x200“ may be a plank in mm, „120x240“ hardly
export const FLAT_PLANK = 2; // a plank is at least twice as wide as it is thick
export const NARROWEST_PLAN = 60; // „Halle 40x50“ may be its plan in m
