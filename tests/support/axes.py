"""Short ways to calculate an axis in a test."""

import pytest

import linearwb


def run(axis=None, **keys):
    """The result mapping of an axis mapping, with some top-level keys replaced."""
    return linearwb.check({**(axis or {}), **keys}).to_dict()


def refusal(axis=None, **keys):
    """The message with which an axis is refused."""
    with pytest.raises(linearwb.InputError) as caught:
        run(axis, **keys)
    return str(caught.value)


def force(vector, at=(0, 0, 0), **more):
    return [{"force": list(vector), "at": list(at), **more}]


def check_named(result, name):
    (found,) = [check for check in result["checks"] if check["name"] == name]
    return found


def each(result, key):
    return [support[key] for support in result["guide"]["supports"]]


def says(sentences, text):
    return any(text in sentence for sentence in sentences)
