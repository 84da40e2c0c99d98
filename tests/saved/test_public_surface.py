"""What is public may grow, and never shrink. public.txt holds all that a release has promised."""

import ast

import pytest

import linearwb
import public_surface
from linearwb import cad
from linearwb.cli import main
from record_release import PUBLIC, SAVED, public_lines


def test_nothing_public_is_gone():
    assert set(PUBLIC.read_text("utf-8").splitlines()) - public_lines() == set()


def test_every_public_function_has_its_calls_listed():
    called = {line.partition("(")[0] for line in public_surface.python_names() if "(" in line}
    assert called >= {"linearwb.check", *(f"linearwb.cad.{name}" for name in cad.__all__)}


@pytest.mark.parametrize(
    ("later", "is_kept"),
    [
        ("a, b=1, c=2", True),
        ("a=0, b=1, *, c=2", True),
        ("a, b", False),
        ("a, c=1", False),
        ("a, c=2, b=1", False),
        ("a, b=1, *, c", False),
    ],
)
def test_a_signature_that_breaks_a_caller_loses_a_line(later, is_kept):
    def calls(arguments):
        return set(public_surface._calls(ast.parse(f"def f({arguments}): ...").body[0]))

    assert (calls("a, b=1") <= calls(later)) == is_kept


@pytest.mark.parametrize(
    ("name", "code"), [("profile-rail", 0), ("roller-shoe", 1), ("absent", 2), ("bearing-block", 3)]
)
def test_the_exit_codes(name, code):
    assert main(["check", str(SAVED / "format-1" / f"{name}.yaml")]) == code


def test_what_check_returns_and_raises():
    result = linearwb.check(SAVED / "format-1" / "profile-rail.yaml")
    assert result.verdict == result.to_dict()["verdict"] == "pass"
    assert issubclass(linearwb.InputError, ValueError)
