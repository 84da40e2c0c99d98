"""Finding the linear axes in a document. Private: the public name is `cad.detect_axes`."""

from linearwb.cad.detect.proposals import Proposal, detect_axes, propose

__all__ = ["Proposal", "detect_axes", "propose"]
