"""The mechanics. Private.

Frozen dataclasses in, frozen dataclasses out; no I/O and nothing else of the package. Units are SI
(temperatures in degrees C, rotation in 1/s), and arrays are phases x supports.
"""
