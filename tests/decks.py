"""Questions for a deck over any bays, which the tests of both languages share."""

from generator.answers.deck import DeckQuestion

HALL = DeckQuestion(
    **{"zone": "2", "terrain": "inland", "height": "10", "altitude": "50"},
    **{"snow_zone": "2", "lowland": "yes", "bays": "5x6", "parapet": "0", "load": "0.35"},
    **{"end_bearing": "90", "inner_bearing": "200"},
)
# Changes to it, with the bays in each sheet and the thicknesses in H, G and F.
WORKED = [
    ({}, "3+2", [1.0, 1.0, 1.0]),
    ({"parapet": "1.0"}, "3+1+1", [1.0, 1.25, 1.25]),
    ({"inner_bearing": "160"}, "3+2", [1.25, 1.25, 1.25]),
    (
        {"zone": "1", "lowland": "no", "bays": "3x7.5+5", "parapet": "0.5"}
        | {"end_bearing": "120", "inner_bearing": "240"},
        "2+2",
        [1.13, 1.5, 1.5],
    ),
]
# Each means 6 + 6 + 4.5 m.
BAYS = [
    *("6+6+4,5", "2x6+4.5", "6 6 4,5", "2 × 6,00 m + 4,50 m", "2*600cm 4.500 mm", "6; 6; 4,5"),
    *("6, 6, 4,5", "2 Felder à 6,00 m, dazu 4,50 m", "2 mal 6 und 1 Feld 4,5"),
]
BAD_BAYS = [
    "6, 5",
    "5x6, 5",
    "6,6,6",
    "6,0x5",
    "6 m x 5",
    "2x3x6",
    "6-6",
    "6+",
    "+",
    "-6",
    "5x",
    "6 000 mm",
    "nan",
]
# Each means 0.35 kN/m².
LOADS = [
    *("20 kg/m² + 0,15", "10kg/m2+100mm*150kg/m3+0.1kN/m2", "2,5 cm × 1.400 kg/m³"),
    *("0,025 m x 14 kN/m³", "+0,35"),
]
# Changes that have no answer, with the cause on the command line and in the finder.
BAD = [
    ({"bays": None}, ("--bays is missing", "fehlt bays")),
    ({"bays": "0x6"}, ("--bays: 0 bays", "0 Felder")),
    ({"bays": "60x6+6"}, ("--bays: 61 bays are too many", "61 Felder sind zu viele")),
    ({"bays": "9" * 400 + "x6"}, ("bays are too many", "Felder sind zu viele")),
    ({"bays": "6+0,2"}, ("bay 2 is 0.2 m, but a bay is at least 1 m", "Feld 2 misst 0,2 m")),
    ({"bays": "6+40"}, ("bay 2 .* 40 m, is beyond its table", "Feld 2 misst 40 m.*endet bei 10 m")),
    ({"bays": "5x600"}, ("bay 1 is 600 m. If it is in cm", "600 m. Bitte in Metern")),
    ({"bays": "3x6 + 1,5 Kragarm"}, ("--bays: a cantilever", "Kragarm")),
    ({"span": "6"}, ("in place of --span", "zweimal")),
    ({"parapet": None}, ("--parapet is missing", "fehlt parapet")),
    ({"parapet": "80"}, ("--parapet: 80 m .* give 80cm or 0.8", "Sind 80 cm gemeint")),
    ({"parapet": "-1"}, ("--parapet: -1 m is outside", "zwischen 0 und 2,5 m")),
    ({"parapet": "2,5", "height": "2"}, ("not below --height", "nicht niedriger")),
    ({"sheet_length": "31"}, ("--sheet-length: 31 m is outside", "zwischen 1 und 30 m")),
    ({"sheet_length": "5"}, ("bay 1 .* longer than --sheet-length", "Feld 1 .* nur 5 m")),
    ({"inner_bearing": "80"}, ("ends at support 4, and a joint .* 100 mm", "Auflager 4.* 100 mm")),
    ({"bays": "6+2", "inner_bearing": "80"}, ("lift off support 3", "von Auflager 3 abheben")),
    ({"bays": "6+2+6", "inner_bearing": "80"}, ("support 2 are too unequal", "2 sind .* ungleich")),
    ({"load": "0,2 + -0,1"}, ("--load: -0.1", "kleiner als 0")),
    ({"load": "0,2 +"}, ("--load: .* not a number", "keine Zahl")),
    ({"load": "3 + 3"}, ("--load: 6 kN/m2 is outside", "zwischen 0 und 5")),
    ({"load": "5 cm x 1,8 kg/m³"}, ("too light", "zu leicht")),
    ({"load": "160 x 30 kg/m³"}, ("--load: ", "keine Zahl")),
]
