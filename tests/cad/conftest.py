"""Tests that run inside freecadcmd. Start them with tools/freecad-tests."""

import pytest


@pytest.fixture(autouse=True)
def _no_document_outlives_a_test(close_documents):
    pass
