"""`python -m generator` is the `dachtafeln` command."""

from generator.cli import main

if __name__ == "__main__":
    main()
