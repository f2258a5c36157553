"""The tables about a building's site: districts, wind pressures and snow."""
