"""Where the building stands: places, pressures, snow, and the inputs that all questions share."""
