"""Sizes and places as people type them. The command line and the finder must read them alike."""

SIZES = {
    **dict.fromkeys(["120x150", "150 x 120", "120/150", "1,20x1,50", "1200x1500"], "120x150"),
    **dict.fromkeys(["120 × 150 cm", "1.2m X 1.5m", "1.200 x 1.500 mm", "120cmx1,5m"], "120x150"),
    **dict.fromkeys(["Ø120", "d120", "∅ 120", "rund 1,20", "120 rund", "D=1200"], "d120"),
    "1,1x1,15": "110x115",
    "300x300": "300x300",
    "3x3": "300x300",
    "30x30": "30x30",
    "400x400mm": "40x40",
    "62,5x125": "62.5x125",
    "120,01x150": "120.1x150",
}
BAD_SIZES = [
    *("400x400", "120x1500", "1,2x150", "29x100", "301x100", "3001x1000", "0x0", "-120x150"),
    *("120", "120x", "120x150x30", "d", "d20", "12x15", "120x150 m", "groß"),
]

PLACES = {
    **dict.fromkeys(
        ["34117", "D-34117", "34117 Kassel", "kassel 34117", "Kassel, Stadt"], "Kassel"
    ),
    **dict.fromkeys(["Sankt Wendel", "St. Wendel", "st.wendel"], "St. Wendel"),
    **dict.fromkeys(["Frankfurt a. M.", "Frankfurt/Main", "Frankfurt-Höchst"], "Frankfurt am Main"),
    **dict.fromkeys(["Freiburg i. Br.", "Freiburg (Breisgau)"], "Freiburg im Breisgau"),
    **dict.fromkeys(["Köln-Porz", "Koeln", "KÖLN OT Nirgendwo", "Köln Ehrenfeld"], "Köln"),
    **dict.fromkeys(["Münster", "Muenster", "Münster Westfalen", "Mu\u0308nster"], "Münster"),
    **dict.fromkeys(["Giessen", "Gießen"], "Gießen"),
    "Munster": "Munster",
    "Neunkirchen Saarland": "Neunkirchen",
    "Neuenkirchen Kreis Steinfurt": "Neuenkirchen",
    "Mühldorf am Inn": "Mühldorf a. Inn",
    "Neumarkt in der Oberpfalz": "Neumarkt i.d. OPf.",
    "Essen": "Essen",
    "49632 Essen": "Essen (Oldenburg)",
    "82467 Garmisch": "Garmisch-Partenkirchen",
    "Ostseebad Binz": "Binz",
    "Westerland": "Sylt",
    "Landkreis Cuxhaven": "Cuxhaven",
    "Frankfurt": "Frankfurt am Main|Frankfurt (Oder)",
    "Emden-Borkum": "Emden|Borkum",
}
BAD_PLACES = {
    "Hanover": "Hannover",
    "Koln": "not a known",
    "34117 Kiel": "does not fit",
    "34117 Nirgendwo": "does not fit",
    "34111 Kassel": "is unknown",
    "99999": "not a known",
    "3411": "not a known",
    "-": "not a known",
    **dict.fromkeys(["Hamburg-Neuwerk", "27499", "27499 Hamburg"], "North Sea island"),
}
