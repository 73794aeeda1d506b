"""`python -m geomorbit` is the `geomorbit` command."""

from geomorbit.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
