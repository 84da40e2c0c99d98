"""``python -m linearwb``."""

import sys

from linearwb.cli import main

if __name__ == "__main__":
    sys.exit(main())
