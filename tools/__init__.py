"""For developers: the benchmark, and the browser and server that it shares with the tests."""
