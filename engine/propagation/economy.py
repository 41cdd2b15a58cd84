"""Where the search saves work. These figures change speed and scatter, never the method.

Each is a share of the receiver's direct sound, in units of the relative error that the tolerance
allows. So all scale with the tolerance, and at 0 nothing is saved.
"""

from __future__ import annotations

UNCUT_SHARE = 0.04  # a stretch of line that cannot bring more is not cut at shadows
SEARCHED_SHARE = 0.04  # a beam that promises less is searched only by chance
BRANCHED_SHARE = 0.25  # a beam that promises less is followed to its next reflections only by chance
VIEWED_SHARE = 0.04  # weaker sources are estimated without the walls in their beam
TRACED_POINT_SHARE = 0.01  # a weaker reflection of a point source is traced only by chance
HEAVIEST_SHARE = 6.0  # a beam drawn by chance may stand for this much at most

# The part of the allowed error that sampling may spend on each sum.
ONLY_DIRECT_ERROR = 1.15
DIRECT_ERROR = 0.7
REFLECTED_ERROR = 0.45
