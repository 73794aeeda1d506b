"""Live figures: one offline page on which the free objects can be moved.

Python writes the scalar graph as instructions, and says which of their results each object is drawn from. The scripts
beside this file run them. They know arithmetic and ink, but no construction.
"""

from geomorbit.draw.live.page import render_live

__all__ = ["render_live"]
